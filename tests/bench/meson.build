run_target('bench-engine', command: [find_program('engine.py'), powerset_cli])
