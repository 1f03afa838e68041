CREATE TABLE entries (
    number INTEGER PRIMARY KEY CHECK (number > 0),
    at TEXT NOT NULL CHECK (at GLOB '????-??-??T??:??:??+05:30'),
    "by" TEXT NOT NULL,
    kind TEXT NOT NULL,
    summary TEXT NOT NULL,
    body TEXT NOT NULL CHECK (json_valid(body)),
    tags TEXT NOT NULL CHECK (json_type(tags) = 'array'),
    hash TEXT NOT NULL
) STRICT;

CREATE TRIGGER entries_no_update BEFORE UPDATE ON entries
BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER entries_no_delete BEFORE DELETE ON entries
BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

-- INSERT OR REPLACE fires neither trigger above.
CREATE TRIGGER entries_no_replace BEFORE INSERT ON entries
WHEN NEW.number IS NOT (SELECT coalesce(max(number), 0) + 1 FROM entries)
BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TABLE texts (
    digest TEXT PRIMARY KEY,
    text TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TRIGGER texts_no_update BEFORE UPDATE ON texts
BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER texts_no_delete BEFORE DELETE ON texts
BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER texts_no_replace BEFORE INSERT ON texts
WHEN EXISTS (SELECT 1 FROM texts WHERE digest = NEW.digest)
BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

-- Everything below is derived from the entries.

CREATE INDEX entries_by_kind ON entries (kind);

CREATE INDEX entries_by_time ON entries (at);

CREATE TABLE entry_tags (
    tag TEXT NOT NULL,
    number INTEGER NOT NULL,
    PRIMARY KEY (tag, number)
) STRICT, WITHOUT ROWID;

-- Without M*, Devanagari vowel signs would split a word into its consonants.
-- The prefix index is for a search of one letter, which otherwise merges most of the index.
CREATE VIRTUAL TABLE search USING fts5(
    words, content = '', columnsize = 0, prefix = 1,
    tokenize = "unicode61 categories 'L* N* Co M*'"
);

CREATE TABLE memory (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    number INTEGER NOT NULL,
    state TEXT NOT NULL
) STRICT;
