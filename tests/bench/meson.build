run_target('bench-engine', command: [find_program('engine.py'), powerset_cli])
run_target('bench-grading', command: [find_program('grading.py'), powerset_cli])
