import { that } from "clearshould";

that("a1").shouldContainADigit();
try {
  that("a").shouldContainADigit();
} catch (error) {
  console.log(error.message);
}
