project('powerset', 'c',
  version: '1.0.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'buildtype=release', 'warning_level=2'],
)

app_id = 'org.powerset.Powerset'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  cc.get_supported_arguments(
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Layouts must come out the same on processors with and without fused multiply-add.
    '-ffp-contract=off',
  ),
  '-D_GNU_SOURCE',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DGETTEXT_PACKAGE="powerset"',
  '-DPW_APP_ID="@0@"'.format(app_id),
  '-DPW_VERSION="@0@"'.format(meson.project_version()),
  language: 'c',
)

libm = cc.find_library('m', required: false)
glib = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
libxml = dependency('libxml-2.0', include_type: 'system')
pangocairo = dependency('pangocairo', include_type: 'system')
adwaita = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')

# Each layer sees only the layers before it; docs/architecture.md says what each is for.
subdir('src/system')
subdir('src/engine')
subdir('src/diagram')
subdir('src/formats')
subdir('src/lessons')
subdir('src/render')
subdir('src/export')
subdir('src/grading')
subdir('src/cli')
subdir('data')
subdir('docs')
subdir('ui')
subdir('src/app')
subdir('po')
subdir('tests')

# All that gets installed, without the tests.
alias_target('programs', powerset, powerset_cli, desktop_file, metainfo_file, translations)
