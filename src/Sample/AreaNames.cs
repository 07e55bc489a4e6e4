namespace RseReports.Sample;

/// <summary>Made-up names. The two lists have coprime lengths, so each pair of syllables comes up once.</summary>
internal static class AreaNames
{
    private static readonly string[] Prefixes =
    [
        "Sol", "Kel", "Mar", "Hal", "Tor", "Lin", "Vel", "Dun", "Ros", "Fen", "Gal", "Nor",
        "Cor", "Jun", "Bel", "Wil", "Ryn", "Zan", "Mel", "Tam", "Hol", "Lor", "Sel",
    ];

    private static readonly string[] Suffixes =
    [
        "mara", "wick", "lowe", "vane", "ridge", "dale", "moor", "haven", "field", "bury", "gate",
        "ford", "mere", "wood", "land", "vista", "ton", "hurst", "well", "rock", "by", "cove",
    ];

    private static readonly string[] Kinds = ["Power", "Electric", "Energy", "Light", "Utilities", "Grid"];

    public static int Count => Prefixes.Length * Suffixes.Length;

    public static string Code(int number) => (Prefix(number)[..2] + Suffix(number)[..2]).ToUpperInvariant();

    public static string Name(int number) =>
        $"{Prefix(number)}{Suffix(number)} {(number == 0 ? "ISO" : Kinds[(number - 1) % Kinds.Length])}";

    private static string Prefix(int number) => Prefixes[number % Prefixes.Length];

    private static string Suffix(int number) => Suffixes[number % Suffixes.Length];
}
