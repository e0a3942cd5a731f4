// Measures sorting records by several keys, copying them with spread, and tallies in a plain object.
var seed = 42
func random(_ limit: Int) -> Int {
    seed = seed * 48271 % 2147483647
    return seed % limit
}

let teams = ["red", "green", "blue", "amber", "violet", "grey", "white"]

struct Player {
    let id: Int, name: String, team: String
    var score = 0
}

func outranks(_ a: Player, _ b: Player) -> Bool {
    if a.score != b.score { return a.score > b.score }
    return a.name != b.name ? a.name < b.name : a.id < b.id
}

func main() {
    var players = (0..<30000).map { Player(id: $0, name: "player\(random(100000))", team: teams[random(teams.count)]) }
    var checksum = 0
    for _ in 0..<30 {
        for index in players.indices { players[index].score += random(100) }
        var totals: [String: Int] = [:]
        for (rank, player) in players.sorted(by: outranks).enumerated() { totals[player.team, default: 0] += rank }
        for team in teams { checksum = (checksum * 31 + totals[team]!) % 1000000007 }
        let scores = players.map(\.score).sorted()
        checksum += scores[scores.count / 2]
    }
    print("checksum \(checksum)")
}

main()
