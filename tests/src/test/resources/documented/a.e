proc twice(x); retp(2 * x); endp;
answer = twice(21);
print answer;
