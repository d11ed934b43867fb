.NH
Mathematics
.PP
.[
$AUTHOR$ kernighan75
.]
describe a language for equations in
.[
$TITLE$ kernighan75
.].
@knuth84 [chap. 16] has another.
.[
$LIST$ section heading="Works cited in this chapter"
.]
