extension JSBigIntArray {
    func at(_ position: Double) -> JSBigInt? { relativeElement(position).unlessUndefined?.asBigInt }
    func find(_ test: JSFunction) throws -> JSBigInt? { try firstMatch(test, fromEnd: false).value.unlessUndefined?.asBigInt }
    func findLast(_ test: JSFunction) throws -> JSBigInt? { try firstMatch(test, fromEnd: true).value.unlessUndefined?.asBigInt }
}
