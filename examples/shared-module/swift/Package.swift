// swift-tools-version:5.9
import PackageDescription

let package = Package(
    name: "Till",
    dependencies: [.package(path: "../out/checkout")],
    targets: [.executableTarget(name: "Till", dependencies: [.product(name: "Checkout", package: "checkout")])]
)
