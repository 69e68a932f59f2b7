#include "pw-signs.h"

#include <string.h>

/* Each list ends with the codes, if any, that Word and older PDFs give to the Symbol font. */
static const struct {
  gunichar plain;
  const char *look_alikes;
} signs[] = {
  { '*', "∗⋆★☆✱✲✳✻⁎⚹٭\uF02A" },
  { '+', "➕˖\uF02B" },
  { '|', "∣│┃ǀ¦❘⎮⏐\uF07C\uF0BD" },
  { '/', "∕⁄⧸" },
  { '(', "⟮❨❪〖\uF028" },
  { ')', "⟯❩❫〗\uF029" },
  { '^', "ˆ" },
  { U'∪', "⋃∨⋁ᑌ\uF0C8" },
  { U'·', "⋅∙•●∘◦○⚬°‧・･⸱\u0387\uF0B7\uF0D7\uF06F" },
  { U'ε', "ϵɛƐℇℰєЄԑ∈∊\uF065\uF0CE" },
  { U'λ', "ΛɅᴧƛ\uF06C\uF04C" },
  { U'∅', "Øø⌀⦰φϕΦɸ\uF0C6\uF066\uF046" },
  { U'Σ', "∑Ʃ⅀\uF053\uF0E5" },
  { ' ', "\u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000\uF020" },
};

static const struct {
  gunichar character;
  const char *names; /* Each has a space on both sides. */
} commands[] = {
  { U'∪', " cup bigcup union vee lor " },
  { '|', " mid vert textbar " },
  { '*', " ast star textasteriskcentered " },
  { U'·', " cdot cdotp circ bullet centerdot " },
  { U'ε', " epsilon varepsilon eps textepsilon " },
  { U'λ', " lambda Lambda varLambda " },
  { U'∅', " emptyset varnothing empty phi varphi Phi " },
  { U'Σ', " Sigma varSigma sum " },
  { '(', " lparen " },
  { ')', " rparen " },
  { U'…', " dots ldots cdots " },
  { U'∖', " setminus " },
  { ' ',
    " left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr"
    " quad qquad thinspace enspace displaystyle textstyle ensuremath mbox tt bf rm it sf"
    " text texttt textbf textit textrm textsf mathtt mathbf mathit mathrm mathsf boldsymbol " },
};

/* Whether the character is a full-width, small, bold or italic form of another. */
static gboolean
is_styled (gunichar c)
{
  return (c >= U'！' && c <= U'～' && c != U'＼') || (c >= U'﹙' && c <= U'﹢') ||
         (c >= U'𝐀' && c <= U'𝟿') || c == U'ℎ';
}

gunichar
pw_sign_get_plain (gunichar character)
{
  gunichar unstyled;

  if (character < 0x80)
    return character;
  if (is_styled (character) && g_unichar_fully_decompose (character, TRUE, &unstyled, 1) == 1)
    character = unstyled;
  for (guint i = 0; i < G_N_ELEMENTS (signs); i++)
    if (g_utf8_strchr (signs[i].look_alikes, -1, character) != NULL)
      return signs[i].plain;
  return character;
}

gboolean
pw_sign_is_also_letter (gunichar character)
{
  return character >= 0x80 && g_utf8_strchr ("ɛƐєЄԑΛɅØøφΦɸƩǀᑌ", -1, character) != NULL;
}

gboolean
pw_sign_is_invisible (gunichar character)
{
  gboolean selects_variant = character >= 0xFE00 && character <= 0xFE0F;

  return selects_variant || character == 0x034F || g_unichar_type (character) == G_UNICODE_FORMAT;
}

gunichar
pw_sign_read_command (const char *text, const char **end)
{
  char name[32] = " ";
  gsize length = 0;

  if (*text++ != '\\')
    return 0;
  while (g_ascii_isalpha (text[length]) && length < sizeof name - 3) {
    name[length + 1] = text[length];
    length++;
  }
  name[length + 1] = ' ';

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (strstr (commands[i].names, name) != NULL) {
      *end = text + length;
      return commands[i].character;
    }
  return 0;
}

gboolean
pw_sign_names_empty_word (const char *text, gsize length)
{
  static const char *const names[] = { "eps", "epsilon", "lambda", "<eps>", "<epsilon>" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (strlen (names[i]) == length && g_ascii_strncasecmp (text, names[i], length) == 0)
      return TRUE;
  return FALSE;
}
