#include "pw-tex-escape.h"

#define SUBSCRIPT_ZERO 0x2080

typedef struct {
  gunichar character;
  const char *tex;
} Spelling;

/* clang-format off */
static const Spelling text_spellings[] = {
  { '#', "\\#" }, { '$', "\\symbol{36}" }, { '%', "\\%" }, { '&', "\\&" }, { '_', "\\_" }, { '{', "\\{" },
  { '}', "\\}" }, { '[', "{[}" }, { ']', "{]}" }, { '*', "{*}" }, { '\\', "\\textbackslash{}" },
  { '^', "\\textasciicircum{}" }, { '~', "\\textasciitilde{}" }, { '<', "\\textless{}" },
  { '>', "\\textgreater{}" }, { '|', "\\textbar{}" }, { '"', "\\texttt{\\char34}" },
  { '`', "\\`{}" }, { U'–', "\\textendash{}" }, { U'—', "\\textemdash{}" }, { U'‘', "{`}" },
  { U'’', "{'}" }, { U'“', "{``}" }, { U'”', "{''}" }, { U'„', "{,\\kern-.1em,}" },
  { U'‚', "{,}" }, { U'…', "\\dots{}" }, { U'␣', "\\texttt{\\textvisiblespace}" }, { 0xA0, "~" },
  { 0x202F, "\\," }, { U'¡', "\\textexclamdown{}" }, { U'¿', "\\textquestiondown{}" },
  { U'ß', "\\ss{}" }, { U'æ', "\\ae{}" }, { U'Æ', "\\AE{}" }, { U'œ', "\\oe{}" },
  { U'Œ', "\\OE{}" }, { U'ø', "\\o{}" }, { U'Ø', "\\O{}" }, { U'ł', "\\l{}" }, { U'Ł', "\\L{}" },
  { U'ı', "\\i{}" }, { U'£', "\\pounds{}" }, { U'€', "\\texteuro{}" }, { U'§', "\\S{}" },
  { U'ª', "\\textsuperscript{a}" }, { U'º', "\\textsuperscript{o}" }, { U'ο', "o" },
};

static const Spelling math_spellings[] = {
  { U'α', "\\alpha" }, { U'β', "\\beta" }, { U'γ', "\\gamma" }, { U'δ', "\\delta" },
  { U'ε', "\\varepsilon" }, { U'ϵ', "\\epsilon" }, { U'ζ', "\\zeta" }, { U'η', "\\eta" },
  { U'θ', "\\theta" }, { U'ι', "\\iota" }, { U'κ', "\\kappa" }, { U'λ', "\\lambda" },
  { U'μ', "\\mu" }, { U'µ', "\\mu" }, { U'ν', "\\nu" }, { U'ξ', "\\xi" }, { U'π', "\\pi" },
  { U'ρ', "\\rho" }, { U'σ', "\\sigma" }, { U'ς', "\\varsigma" }, { U'τ', "\\tau" },
  { U'υ', "\\upsilon" }, { U'φ', "\\varphi" }, { U'χ', "\\chi" }, { U'ψ', "\\psi" },
  { U'ω', "\\omega" }, { U'Γ', "\\Gamma" }, { U'Δ', "\\Delta" }, { U'Θ', "\\Theta" },
  { U'Λ', "\\Lambda" }, { U'Ξ', "\\Xi" }, { U'Π', "\\Pi" }, { U'Σ', "\\Sigma" },
  { U'Υ', "\\Upsilon" }, { U'Φ', "\\Phi" }, { U'Ψ', "\\Psi" }, { U'Ω', "\\Omega" },
  { U'∅', "\\emptyset" }, { U'∪', "\\cup" }, { U'∩', "\\cap" }, { U'∈', "\\in" },
  { U'∉', "\\notin" }, { U'⊂', "\\subset" }, { U'⊆', "\\subseteq" }, { U'∖', "\\setminus" },
  { U'→', "\\rightarrow" }, { U'←', "\\leftarrow" }, { U'↔', "\\leftrightarrow" },
  { U'↑', "\\uparrow" }, { U'↓', "\\downarrow" }, { U'⇒', "\\Rightarrow" }, { U'↦', "\\mapsto" },
  { U'≠', "\\neq" }, { U'≤', "\\leq" }, { U'≥', "\\geq" }, { U'≡', "\\equiv" },
  { U'≈', "\\approx" }, { U'∼', "\\sim" }, { U'×', "\\times" }, { U'✗', "\\times" },
  { U'✕', "\\times" }, { U'✓', "\\surd" }, { U'÷', "\\div" }, { U'±', "\\pm" }, { U'−', "-" },
  { U'·', "\\cdot" }, { U'•', "\\bullet" }, { U'∘', "\\circ" }, { U'∗', "\\ast" },
  { U'★', "\\star" }, { U'¬', "\\neg" }, { U'∧', "\\wedge" }, { U'∨', "\\vee" },
  { U'∀', "\\forall" }, { U'∃', "\\exists" }, { U'∞', "\\infty" }, { U'⊥', "\\bot" },
  { U'⊤', "\\top" }, { U'⊢', "\\vdash" }, { U'⊣', "\\dashv" }, { U'⊔', "\\sqcup" },
  { U'⟨', "\\langle" }, { U'⟩', "\\rangle" }, { U'«', "\\scriptstyle\\ll" },
  { U'»', "\\scriptstyle\\gg" }, { U'′', "'" }, { U'″', "''" }, { U'°', "^\\circ" },
  { U'⁰', "^0" }, { U'¹', "^1" }, { U'²', "^2" }, { U'³', "^3" }, { U'⁴', "^4" }, { U'⁵', "^5" },
  { U'⁶', "^6" }, { U'⁷', "^7" }, { U'⁸', "^8" }, { U'⁹', "^9" }, { U'⁺', "^+" }, { U'ⁿ', "^n" },
};

/* By combining character. */
static const Spelling accents[] = {
  { 0x300, "\\`" }, { 0x301, "\\'" }, { 0x302, "\\^" }, { 0x303, "\\~" }, { 0x304, "\\=" },
  { 0x306, "\\u" }, { 0x307, "\\." }, { 0x308, "\\\"" }, { 0x30A, "\\r" }, { 0x30B, "\\H" },
  { 0x30C, "\\v" }, { 0x323, "\\d" }, { 0x327, "\\c" },
};
/* clang-format on */

static const char *
look_up (const Spelling *spellings, guint n_spellings, gunichar character)
{
  for (guint i = 0; i < n_spellings; i++)
    if (spellings[i].character == character)
      return spellings[i].tex;
  return NULL;
}

static void
append_character (GString *tex, gunichar c)
{
  const char *spelling = look_up (text_spellings, G_N_ELEMENTS (text_spellings), c);
  gunichar base, accent;

  if (spelling != NULL)
    g_string_append (tex, spelling);
  else if (c < 0x7F)
    g_string_append_c (tex, c < ' ' ? ' ' : (char) c);
  else if ((spelling = look_up (math_spellings, G_N_ELEMENTS (math_spellings), c)) != NULL)
    g_string_append_printf (tex, "\\ensuremath{%s}", spelling);
  else if (g_unichar_decompose (c, &base, &accent) && base < 0x7F && g_ascii_isalpha (base) &&
           (spelling = look_up (accents, G_N_ELEMENTS (accents), accent)) != NULL)
    g_string_append_printf (tex, "%s{%c}", spelling, (char) base);
  else
    g_string_append_printf (tex, "\\texttt{[U+%04X]}", c);
}

static gboolean
is_subscript (gunichar c)
{
  return c >= SUBSCRIPT_ZERO && c <= SUBSCRIPT_ZERO + 9;
}

void
pw_tex_append (GString *tex, const char *text)
{
  gunichar previous = 0;

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p)) {
    gunichar c = g_utf8_get_char (p);

    /* These would be ligatures when doubled. */
    if (c == previous && (c == '-' || c == '\'' || c == ','))
      g_string_append (tex, "{}");
    if (is_subscript (c))
      g_string_append_printf (tex, "%s%u%s", is_subscript (previous) ? "" : "\\textsubscript{",
                              c - SUBSCRIPT_ZERO,
                              is_subscript (g_utf8_get_char (g_utf8_next_char (p))) ? "" : "}");
    else if (g_ascii_isalnum (*p))
      g_string_append_c (tex, *p);
    else
      append_character (tex, c);
    previous = c;
  }
}
