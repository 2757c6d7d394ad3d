-- A user's library of schema 1. Every later release must open it; never change it.
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE entries (
	kind TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	category TEXT NOT NULL, 
	thickness FLOAT, 
	body TEXT NOT NULL, 
	PRIMARY KEY (kind, "key")
);
INSERT INTO "entries" VALUES('material','liege','insulation-bio',0.06,'{"name": "Li\u00e8ge \u00ab maison \u00bb", "conductivity": 0.04, "density": 110.0, "specific_heat": 1560.0, "mu": 10.0, "mu_wet": 5.0, "emissivity": 0.9, "category": "insulation-bio", "source": "Data sheet"}');
INSERT INTO "entries" VALUES('material','foil','membrane',NULL,'{"name": "Foil", "sd": Infinity}');
INSERT INTO "entries" VALUES('film','my-film','combined',NULL,'{"name": "My film", "h": 12.5}');
INSERT INTO "entries" VALUES('film','my-resistance','combined',NULL,'{"name": "My resistance", "resistance": 0.25}');
INSERT INTO "entries" VALUES('construction','my-wall','wall',NULL,'{"name": "My wall", "materials": {"hemp": {"name": "Hemp-lime", "conductivity": 0.08}}, "assemblies": {"my-wall": {"name": "My wall", "layers": [{"material": "hemp", "thickness": 0.32}, {"resistance": 0.5, "sd": 2.0}]}}}');
INSERT INTO "entries" VALUES('construction','my-roof','roof',NULL,'{"name": "My roof", "materials": {"hemp": {"name": "Hemp-lime", "conductivity": 0.08}, "stud": {"conductivity": 0.13}}, "assemblies": {"my-roof": {"name": "My roof", "layers": [{"material": "hemp", "thickness": 0.2, "bridge": {"material": "stud", "fraction": 0.1}}, {"air": 0.025}], "heat_flow": "up"}}}');
INSERT INTO "entries" VALUES('construction','my-glazing','glazing',NULL,'{"name": "My glazing", "glazings": {"my-glazing": {"name": "My glazing", "panes": [{"thickness": 0.004, "emissivities": [0.837, 0.04]}, {"thickness": 0.004}], "gaps": [{"thickness": 0.016, "gas": {"argon": 1.0}}]}}}');
INSERT INTO "entries" VALUES('construction','my-window','window',NULL,'{"name": "My window", "glazings": {"my-glazing": {"name": "My glazing", "panes": [{"thickness": 0.004, "emissivities": [0.837, 0.04]}, {"thickness": 0.004}], "gaps": [{"thickness": 0.016, "gas": {"argon": 1.0}}]}}, "windows": {"my-window": {"name": "My window", "glazing": "my-glazing", "frame": {"u": 1.2, "width": 0.1}, "spacer_psi": 0.04}}}');
COMMIT;
