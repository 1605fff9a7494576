using System.Text.RegularExpressions;

namespace UavRecon.Engine.Formats.Import;

/// <summary>What a column can hold.</summary>
internal enum Meaning
{
    Lat,
    Lon,

    /// <summary>Both coordinates in one cell.</summary>
    Position,
    Id,
    Name,
    Priority,
    People,
    Minutes,
    Model,
    Count,
    Speed,
    Endurance,
    Swap,
    Factor,
}

/// <summary>Headers and priority words in common languages. Earlier words are the better match.</summary>
internal static partial class HeaderWords
{
    public const string GeometryLat = "(geometry) lat";
    public const string GeometryLon = "(geometry) lon";

    private static readonly Dictionary<Meaning, string[]> Words = new Dictionary<Meaning, string>
    {
        [Meaning.Lat] =
            "geometrylat latitude lat 纬度 緯度 北纬 北緯 위도 enlem breitengrad breite latitud latitudine широта szerokosc lintang breedtegraad vido y northing",
        [Meaning.Lon] =
            "geometrylon longitude lon lng long 经度 経度 經度 东经 東経 경도 boylam langengrad laengengrad lange longitud longitudine долгота dlugosc bujur lengtegraad kinhdo x easting",
        [Meaning.Position] =
            "latlon latlng latlong lonlat lnglat latitudelongitude longitudelatitude 经纬度 緯度経度 經緯度 coordinates coordinate coords 坐标 座標 koordinat koordinaten koordinatlar coordenadas coordonnees координаты gps position location wkt geometry 位置",
        [Meaning.Id] = "id siteid 编号 編號 序号 番号 no nr number code fid objectid sira номер",
        [Meaning.Name] =
            "name sitename 名称 名稱 名前 施設名 地点 이름 명칭 title ad adi isim nom nombre nome naam nama nazwa bezeichnung название имя label site place",
        [Meaning.Priority] =
            "priority prio 优先级 优先 優先 우선순위 oncelik prioritat prioritaet priorite prioridad prioridade priorita приоритет urgency severity 紧急程度 緊急度 风险等级 risk",
        [Meaning.People] =
            "trappedpeople trapped people 被困人数 人数 人數 인원 persons personen personnes personas pessoas kisi kisisayisi людей люди victims headcount",
        [Meaning.Minutes] =
            "baseminutes minutes inspectionminutes 侦察时间 分钟 所要時間 minuten minutos dakika минуты duration",
        [Meaning.Model] = "model 型号 機種 modell modele modelo модель type",
        [Meaning.Count] = "count quantity qty 数量 台数 anzahl adet",
        [Meaning.Speed] = "speedkmh speed 速度 geschwindigkeit vitesse velocidad hiz скорость",
        [Meaning.Endurance] = "enduranceminutes endurance 续航 航続 flighttime flugzeit autonomie battery",
        [Meaning.Swap] = "swapminutes swap 更换电池 换电 交換",
        [Meaning.Factor] = "inspectionfactor factor 调整因子 係数",
    }.ToDictionary(entry => entry.Key, entry => entry.Value.Split(' '));

    // From the lowest priority up.
    private static readonly string[][] PriorityWords =
    [
        "low minor green 低 一般 낮음 dusuk niedrig faible basse baja bajo baixa низкий".Split(' '),
        "medium med moderate normal yellow amber 中 보통 orta mittel moyenne moyen media medio средний".Split(' '),
        "high urgent major red 高 紧急 緊急 높음 yuksek acil hoch haute elevee alta alto высокий".Split(' '),
        "critical veryhigh highest extreme immediate 极高 最高 特急 kritik kritisch critique critica".Split(' '),
    ];

    public static bool IsKnown(string header) =>
        header.Length <= 80 && Words.Keys.Any(meaning => Fit(header, meaning) > 0);

    /// <summary>How well a header names a meaning: 0 for not at all, and most for the whole header.</summary>
    public static int Fit(string header, Meaning meaning)
    {
        var tokens = Tokens(header.Excerpt());
        var whole = string.Concat(tokens);

        // How many a shelter can hold is not how many are there.
        return meaning == Meaning.People && Capacity().IsMatch(whole)
            ? 0
            : Words[meaning]
                .Select(
                    (word, rank) =>
                        whole == word ? 300 - rank
                        : (
                            IsIdeographic(word)
                                ? whole.Contains(word, StringComparison.Ordinal)
                                : tokens.Contains(word) && (word.Length > 2 || word == "id")
                        )
                            ? 100 - rank
                        : 0
                )
                .Max();
    }

    /// <summary>Whether a header for both coordinates names the longitude first; null if it does not say.</summary>
    public static bool? NamesLonFirst(string header)
    {
        var whole = string.Concat(Tokens(header));
        var (lat, lon) = (
            whole.IndexOf("lat", StringComparison.Ordinal),
            Math.Max(whole.IndexOf("lon", StringComparison.Ordinal), whole.IndexOf("lng", StringComparison.Ordinal))
        );
        return lat >= 0 && lon >= 0 ? lon < lat : null;
    }

    public static int? Priority(string cell)
    {
        var tokens = Tokens(cell.Excerpt());
        var level = Array.FindLastIndex(PriorityWords, words =>
            words.Any(word =>
                IsIdeographic(word)
                    ? string.Concat(tokens).Contains(word, StringComparison.Ordinal)
                    : tokens.Contains(word) || string.Concat(tokens) == word
            )
        );
        return level < 0 || tokens.Contains("not") || cell.Contains('不') ? null : level + 1;
    }

    private static bool IsIdeographic(string word) => word[0] >= '\u2E80';

    private static string[] Tokens(string text)
    {
        const string Accented = "àáâãäåçćèéêëęğìíîïıİłñòóôõöøśşùúûüĩđộ",
            Bare = "aaaaaacceeeeegiiiiiilnoooooossuuuuido";
        var split = WordStart().Replace(Cells.Plain(text), " ").ToLowerInvariant();
        return string.Concat(
                split.Select(letter =>
                    Accented.IndexOf(letter) is >= 0 and var at ? Bare[at]
                    : char.IsLetterOrDigit(letter) ? letter
                    : ' '
                )
            )
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    [GeneratedRegex("(?<=[a-z])(?=[A-Z][a-z])")]
    private static partial Regex WordStart();

    [GeneratedRegex("capacity|kapasite|収容|容纳|容量")]
    private static partial Regex Capacity();
}
