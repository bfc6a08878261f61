print answer + 1;
