input job.txt;
output job;
invar # x y;
