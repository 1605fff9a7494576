using System.Text;
using System.Text.Json;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>Any JSON that holds a list of records, and JSON Lines.</summary>
internal static class JsonReader
{
    /// <summary>Starts each text of a GeoJSON sequence.</summary>
    public const char RecordSeparator = '\x1E';

    private const int MostListsTried = 50;
    private const int MostListsOffered = 10;
    private const int RecordsTried = 20;

    public static Sheet Read(string text)
    {
        using var document = JsonText.Parse(AsOneDocument(text.Replace(RecordSeparator, ' ')));
        var root = document.RootElement;
        if (OwnFleet.IsOne(root))
        {
            return OwnFleet.Read(text);
        }

        if (Overpass.IsOne(root))
        {
            return Overpass.Read(root);
        }

        var lists = JsonLists.In(root).OrderByDescending(list => list.Records.Count).Take(MostListsTried).ToList();
        var located = lists
            .Where(HasPlaces)
            .OrderBy(list => (list.Path != "sites", list.IsLoneRecord, !HasNames(list)))
            .ToList();
        if (located.Count > 0)
        {
            return WithOthersOffered(located);
        }

        if (JsonLists.TableIn(root) is { } table)
        {
            return TableLayout.ToSheet(table);
        }

        // It may be a fleet, or have coordinates under names that the user must point out.
        var longest = lists.Find(list => !list.IsLoneRecord) ?? throw new BadInputException(Messages.JsonHasNoList);
        return new JsonFeatures().Tabulate(longest);
    }

    /// <summary>
    /// Values that follow each other become one list. Their lines stay, so that an error names the right one.
    /// </summary>
    private static string AsOneDocument(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var ends = EndsOfValues(bytes);
        if (ends.Count == 0 || bytes.AsSpan(ends[0]).TrimStart(" \t\r\n"u8) is not [(byte)'{' or (byte)'[', ..])
        {
            return text;
        }

        var starts = ends.Prepend(0);
        var values = starts.Zip(ends.Append(bytes.Length), (start, end) => Encoding.UTF8.GetString(bytes[start..end]));
        return $"[{string.Join(',', values)}\n]";
    }

    /// <summary>Holds the file to its limit of rows too, before a tree is built of it.</summary>
    private static List<int> EndsOfValues(byte[] bytes)
    {
        var options = new JsonReaderOptions
        {
            AllowMultipleValues = true,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        var reader = new Utf8JsonReader(bytes, options);
        var ends = new List<int>();
        try
        {
            while (reader.Read())
            {
                if (reader is { CurrentDepth: 0, TokenType: JsonTokenType.EndObject or JsonTokenType.EndArray })
                {
                    ends.Add((int)reader.BytesConsumed);
                }

                if (ends.Count > Sheet.MostRows + 1)
                {
                    throw Sheet.TooLarge();
                }
            }
        }
        catch (JsonException)
        {
            // The parser meets the same fault, and names it.
        }

        return ends;
    }

    private static bool HasPlaces(JsonList list)
    {
        var features = SomeFeaturesOf(list);
        return features.Exists(feature => feature.Places().Length > 0)
            || ColumnFinder.FindsPlaces(FeatureTable.ToSheet(features));
    }

    /// <summary>Unlike the corners of an outline or the points of a track.</summary>
    private static bool HasNames(JsonList list)
    {
        var headers = SomeFeaturesOf(list)
            .SelectMany(feature => feature.Properties.Keys)
            .Select(key => new Header(key));
        return headers.Any(header =>
            HeaderWords.Names(header, ColumnMeaning.Name) || HeaderWords.Names(header, ColumnMeaning.Id)
        );
    }

    /// <summary>Spread over the list, whose first records may be the ones that nobody has located yet.</summary>
    private static List<Feature> SomeFeaturesOf(JsonList list)
    {
        var step = Math.Max(1, list.Records.Count / RecordsTried);
        var spread = list.Records.Where((_, index) => index % step == 0);
        return [.. new JsonFeatures().Read(list with { Records = [.. spread] })];
    }

    /// <param name="located">The likeliest first.</param>
    private static Sheet WithOthersOffered(List<JsonList> located)
    {
        var lists = JsonLists.JoinLike(located.Where((list, index) => index == 0 || !list.IsLoneRecord));
        var features = new JsonFeatures();
        var sheets = lists.Take(MostListsOffered).Select(list => (list.Path, features.Tabulate(list)));
        return Sheet.FirstOf([.. sheets]);
    }
}
