-- What is kept of each run beyond its distribution.

-- 'curve' where the whole limit curve gave the verdict, and not only its listed points.
ALTER TABLE exam_run ADD decided_by VARCHAR(12);

-- A run that was made a second time, turned east by turn_deg to the ground track (Part E2).
-- The row holds the worse of the two, and other_peak_db is the peak of the other.
ALTER TABLE exam_run ADD turn_deg DOUBLE PRECISION;
ALTER TABLE exam_run ADD turned_stands INTEGER;
ALTER TABLE exam_run ADD other_peak_db DOUBLE PRECISION;

-- run_key is the hash of all that the run depends on. A run that was taken from the store names the one it was taken from.
ALTER TABLE exam_run ADD run_key VARCHAR(64);
ALTER TABLE exam_run ADD reused_exam_id BIGINT;
ALTER TABLE exam_run ADD reused_run_no INTEGER;
CREATE INDEX exam_run_key ON exam_run (run_key);

-- peak_only is 1 for a run of which only the highest bin was found. That is peak_bin, and it has no rows in exam_cdf.
ALTER TABLE exam_run ADD peak_only INTEGER;
ALTER TABLE exam_run ADD peak_bin INTEGER;

-- The exclusion zone of the uplink under editions 1 and 2.
ALTER TABLE grp ADD gso_sep DOUBLE PRECISION;
