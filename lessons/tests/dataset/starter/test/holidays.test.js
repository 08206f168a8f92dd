// Check holidays.json against schema.json here.
