import Checkout

let cents = total([Line(250, 3), Line(199, 1)])
print(label(cents))
