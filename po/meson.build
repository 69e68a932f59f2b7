# Only the catalogues are built here; po/update makes the template.
translations = i18n.gettext('powerset')[0]
