extension JSNumberArray {
    func at(_ position: Double) -> Double? { relativeElement(position).unlessUndefined?.asNumber }
    func find(_ test: JSFunction) throws -> Double? { try firstMatch(test, fromEnd: false).value.unlessUndefined?.asNumber }
    func findLast(_ test: JSFunction) throws -> Double? { try firstMatch(test, fromEnd: true).value.unlessUndefined?.asNumber }
}
