// One module, two libraries. After `sempiler build`:
//   java -cp out/shop/shop.jar java/Till.java
//   swift run --package-path swift
#compiler build("shop", "java", "jvm");
#compiler build("checkout", "swift", "linux");
#compiler Sempiler.setIdentifier("com.example.shop");

export * from "./basket";
