-- No table changes. Entries gain kinds and details that a format-1 program would misread, such as
-- two failures of one point, so the raised version keeps that program from opening the journal.
SELECT 1;
