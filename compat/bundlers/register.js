import "clearshould/register";
import "clearshould/register/object";

"a1".shouldContainADigit();
({ id: 1 }).shouldEqual({ id: 1 });
try {
  "a".shouldContainADigit();
} catch (error) {
  console.log(error.message);
}
