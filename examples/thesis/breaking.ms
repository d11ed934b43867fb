.NH
Breaking lines
.PP
A paragraph is best broken as a whole [see @knuth81, p. 1119;
@knuth84].
Words must then be broken too, for which Liang [-@liang83] used patterns.
.TS
lb lb
l l.
Problem	Treated by
Lines	@knuth81
Words	@{liang patterns 1983}
.TE
.[
$LIST$ section heading="Works cited in this chapter"
.]
