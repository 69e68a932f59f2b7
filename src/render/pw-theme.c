#include "pw-theme.h"

#define TINT 0.2
#define REGION_TINT 0.26

#define LIGHT_ACCENTS                                                                              \
  .selection = PW_RGB (0x1c71d8), .highlight = PW_RGB (0xc64600),                                  \
  .tones = { PW_RGB (0x3d4759), PW_RGB (0x1a66cc), PW_RGB (0xc64f00), PW_RGB (0x8a3cb8),           \
             PW_RGB (0xc0267f), PW_RGB (0x17803f), PW_RGB (0xcf1f2e) },                            \
  .groups = { PW_RGB (0x14883f), PW_RGB (0x8a3cb8), PW_RGB (0xb39200),                             \
              PW_RGB (0x008a99), PW_RGB (0xd6337f), PW_RGB (0x7a5230),                             \
              PW_RGB (0x6e8f00), PW_RGB (0xb3261e), PW_RGB (0x7b8494) }

#define DARK_ACCENTS                                                                               \
  .selection = PW_RGB (0x78aeed), .highlight = PW_RGB (0xffa348),                                  \
  .tones = { PW_RGB (0xb9c1cf), PW_RGB (0x6cb0ff), PW_RGB (0xffa348), PW_RGB (0xcf9bf5),           \
             PW_RGB (0xff8ac6), PW_RGB (0x62d98c), PW_RGB (0xff7b72) },                            \
  .groups = { PW_RGB (0x4fd684), PW_RGB (0xc48cf5), PW_RGB (0xf0d64f),                             \
              PW_RGB (0x4fd6e0), PW_RGB (0xff8ac6), PW_RGB (0xc9a37c),                             \
              PW_RGB (0xb5d94f), PW_RGB (0xff7b72), PW_RGB (0x949cab) }

#define BLACK PW_RGB (0x000000)
#define WHITE PW_RGB (0xffffff)
#define GREY PW_RGB (0x606060)

static const PwTheme themes[PW_N_THEMES] = {
  [PW_THEME_LIGHT] = {
    .background = WHITE,
    .ink = PW_RGB (0x171c26),
    .muted = PW_RGB (0x5c6575),
    .rule = PW_RGB (0xd9dde4),
    .edge = PW_RGB (0x3d4759),
    .state_fill = PW_RGB (0xf2f5fa),
    .state_outline = PW_RGB (0x2b3547),
    .word_fill = PW_RGB (0xedf0f5),
    .word_outline = PW_RGB (0xaab2c0),
    .note_fill = PW_RGB (0xfff8d9),
    .note_outline = PW_RGB (0xe3d28a),
    LIGHT_ACCENTS,
    .line_width = 1.4,
  },
  [PW_THEME_DARK] = {
    .background = PW_RGB (0x1e1e1e),
    .ink = PW_RGB (0xf2f4f8),
    .muted = PW_RGB (0xa3abb8),
    .rule = PW_RGB (0x3c3f45),
    .edge = PW_RGB (0xb0b8c6),
    .state_fill = PW_RGB (0x2d323c),
    .state_outline = PW_RGB (0xccd3df),
    .word_fill = PW_RGB (0x32363e),
    .word_outline = PW_RGB (0x6d7583),
    .note_fill = PW_RGB (0x3b3622),
    .note_outline = PW_RGB (0x756a38),
    DARK_ACCENTS,
    .line_width = 1.4,
  },
  [PW_THEME_LIGHT_CONTRAST] = {
    .background = WHITE,
    .ink = BLACK,
    .muted = PW_RGB (0x262626),
    .rule = PW_RGB (0x808080),
    .edge = BLACK,
    .state_fill = WHITE,
    .state_outline = BLACK,
    .word_fill = WHITE,
    .word_outline = BLACK,
    .note_fill = PW_RGB (0xfff8d9),
    .note_outline = BLACK,
    LIGHT_ACCENTS,
    .line_width = 2,
  },
  [PW_THEME_DARK_CONTRAST] = {
    .background = PW_RGB (0x1e1e1e),
    .ink = WHITE,
    .muted = PW_RGB (0xe6e6e6),
    .rule = PW_RGB (0x909090),
    .edge = WHITE,
    .state_fill = BLACK,
    .state_outline = WHITE,
    .word_fill = BLACK,
    .word_outline = WHITE,
    .note_fill = PW_RGB (0x2b2716),
    .note_outline = WHITE,
    DARK_ACCENTS,
    .line_width = 2,
  },
  [PW_THEME_PRINT] = {
    .background = WHITE,
    .ink = BLACK,
    .muted = BLACK,
    .rule = PW_RGB (0xb0b0b0),
    .edge = BLACK,
    .state_fill = WHITE,
    .state_outline = BLACK,
    .word_fill = WHITE,
    .word_outline = BLACK,
    .note_fill = WHITE,
    .note_outline = BLACK,
    .selection = BLACK,
    .highlight = BLACK,
    .tones = { BLACK, BLACK, BLACK, GREY, GREY, BLACK, BLACK },
    .groups = { GREY, GREY, GREY, GREY, GREY, GREY, GREY, GREY, PW_RGB (0xb0b0b0) },
    .line_width = 1.2,
  },
};

const PwTheme *
pw_theme_get (PwThemeKind kind)
{
  return &themes[kind];
}

const PwTheme *
pw_theme_for_screen (gboolean dark, gboolean high_contrast)
{
  if (high_contrast)
    return &themes[dark ? PW_THEME_DARK_CONTRAST : PW_THEME_LIGHT_CONTRAST];
  return &themes[dark ? PW_THEME_DARK : PW_THEME_LIGHT];
}

PwColor
pw_theme_group (const PwTheme *self, guint color)
{
  return self->groups[color - 1];
}

PwColor
pw_theme_region (const PwTheme *self, guint color)
{
  return pw_color_mix (self->background, pw_theme_group (self, color),
                       color == PW_GROUP_GREY ? REGION_TINT / 2 : REGION_TINT);
}

PwColor
pw_theme_tint (const PwTheme *self, PwColor color)
{
  PwColor tint = pw_color_mix (self->background, color, TINT);

  tint.alpha = 1;
  return tint;
}
