extension AnyJSArray {
    func at(_ position: Double) -> JSValue { relativeElement(position) }
    func find(_ test: JSFunction) throws -> JSValue { try firstMatch(test, fromEnd: false).value }
    func findLast(_ test: JSFunction) throws -> JSValue { try firstMatch(test, fromEnd: true).value }
}
