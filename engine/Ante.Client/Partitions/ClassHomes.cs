using System.Text;

namespace Ante.Client;

/// <summary>Which partition a class trades on: the file's, unless the feed shows that the class has moved since.</summary>
internal sealed class ClassHomes(VenueFile file, MarketView market)
{
    // What follows the root in an OCC symbol: the date, call or put, and the strike.
    private const int OccTail = 15;

    private readonly Dictionary<ClassName, Listings> listed = [];
    private VenueFile file = file;
    private DateTime writtenAt;

    /// <summary>Null if the class has no partition.</summary>
    public int? Of(in ClassName name)
    {
        var filed = file.PlaceOf(name);
        if (!listed.TryGetValue(name, out var known) || (filed is { } place && known.Series[place] > 0))
            return filed;
        return known.Series.AsSpan().IndexOfAnyExcept(0) is >= 0 and var live ? live
            : filed is { } home && known.Places.Has(home) ? home
            : known.Places.First;
    }

    /// <summary>The class that a series belongs to when it names none: the one with the longest name that its root starts with.</summary>
    public ClassName ClassFor(SeriesName symbol)
    {
        var root = symbol.Bytes[..(symbol.Bytes.Length > OccTail ? ^OccTail : ^0)];
        Span<char> text = stackalloc char[SeriesName.MaxLength];
        if (Ascii.ToUtf16(root, text, out var whole) != System.Buffers.OperationStatus.Done)
            return default;

        for (var length = Math.Min(whole, ClassName.MaxLength); length > 0; length--)
        {
            if (new ClassName(text[..length]) is var name && (file.Names(name) || listed.ContainsKey(name)))
                return name;
        }

        return default;
    }

    /// <summary>For each message of the feed, in the venue's ids, before the market's view has it.</summary>
    /// <returns>False if it is only what a partition remembers of a class that has left it.</returns>
    public bool Note(int place, ReadOnlySpan<byte> message)
    {
        switch (Schema.TypeOf(message))
        {
            case MessageType.ClassListed when ClassListedDecoder.TryWrap(message, out var listing):
                var known = listed.GetValueOrDefault(listing.Name) ?? (listed[listing.Name] = new Listings(file.Partitions.Count));
                known.Places = known.Places.With(place);
                return true;
            case MessageType.SeriesListed when SeriesListedDecoder.TryWrap(message, out var series) && market.Known(series.Series) is null:
                listed[new ClassName(market.NameOf(series.ClassId))].Series[place]++;
                return true;
            case MessageType.StateChanged when StateChangedDecoder.TryWrap(message, out var change) && change.State == SeriesState.Delisted
                && market.Known(change.Series) is { IsListed: true } delisted:
                listed[new ClassName(delisted.ClassName)].Series[place]--;
                return true;
            case MessageType.UnderlyingMoved when UnderlyingMovedDecoder.TryWrap(message, out var move):
                var name = new ClassName(market.NameOf(move.ClassId));
                return Of(name) == place || listed[name].Places.Count == 1;
            default:
                return true;
        }
    }

    /// <summary>
    /// A session with no feed learns of a move only from the file. One that cannot be read now leaves things as they are.
    /// </summary>
    public void ReadAgain()
    {
        try
        {
            // A pipe has no length, and to open it again would be to wait for ever.
            if (file.Path is { } path && UserFile.BehindLinks(path) is { Length: > 0, LastWriteTimeUtc: var written }
                && written != writtenAt)
            {
                (writtenAt, var latest) = (written, VenueFile.Read(path));
                file = latest.Partitions.Select(each => each.Name).SequenceEqual(file.Partitions.Select(each => each.Name)) ? latest : file;
            }
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or FormatException)
        {
        }
    }

    private sealed class Listings(int partitions)
    {
        public Places Places { get; set; }

        /// <summary>How many are listed on each partition now.</summary>
        public int[] Series { get; } = new int[partitions];
    }
}
