using Ante.Aeron;
using Ante.Server.Threading;

namespace Ante.Monitoring;

/// <summary>
/// Reads the counters that the stages keep anyway. Each is one aligned number with one writer, so reading takes no lock, and two of
/// them may be a moment apart.
/// </summary>
internal static class Metrics
{
    private static readonly (int Place, string Word)[] Commands = Labels<MessageType>(type => type.IsCommand());
    private static readonly (int Place, string Word)[] Events = Labels<MessageType>(type => type >= MessageType.Accepted);
    private static readonly (int Place, string Word)[] Rejections = Labels<RejectReason>(_ => true);
    private static readonly (int Place, string Word)[] Logouts = Labels<LogoutReason>(_ => true);

    public static void Write(Exposition to, ServerStatus status)
    {
        WriteProcess(to, status);
        if (status.Cluster is { } cluster)
            WriteCluster(to, cluster);
        if (status.Server is not { } server)
            return;

        WriteTrading(to, server);
        WriteStages(to, server);
        WriteStorage(to, server);
        WriteSessions(to, server);
        WriteTransport(to, server.Gateway.Transport, server.Publisher.Transport);
    }

    private static void WriteProcess(Exposition to, ServerStatus status)
    {
        to.Gauge("ante_build_info", "Always 1.", by: "version").For(ServerStatus.Version, 1);
        to.Gauge("ante_ready", "1 while members can trade.").Is(status.WhyNotReady is null ? 1 : 0);
        to.Gauge("ante_healthy", "0 while a stage is stuck.").Is(status.WhyUnhealthy is null ? 1 : 0);
        to.Counter("ante_log_lines_dropped_total", "Lines that found the log's queue full, or could not be written.")
            .Is(status.Log.Dropped);
        to.Counter("ante_gc_collections_total", "Garbage collections.").Is(GC.CollectionCount(0));
        to.Counter("ante_gc_pause_seconds_total", "Time for which they stopped every thread.").Is(GC.GetTotalPauseDuration().TotalSeconds);
        to.Counter("process_cpu_seconds_total", "User and system time.").Is(Environment.CpuUsage.TotalTime.TotalSeconds);
        to.Gauge("process_resident_memory_bytes", "Memory in use.").Is(Environment.WorkingSet);
        to.Gauge("process_start_time_seconds", "When the server started, since 1970.").Is(status.StartedAt.ToUnixTimeSeconds());
    }

    private static void WriteCluster(Exposition to, IClusterStatus node)
    {
        to.Gauge("ante_cluster_leader", "1 while this node leads.").Is(node.IsLeader ? 1 : 0);
        to.Gauge("ante_cluster_term", "It rises with each election.").Is(node.Term);
        to.Gauge("ante_cluster_nodes_reached", "The other nodes that answer this one.").Is(node.NodesReached);
        to.Gauge("ante_cluster_lag_entries", "Committed entries that are not yet in this node's journal.").Is(node.EntriesBehind);
        to.Gauge("ante_cluster_record", "The last record in this node's journal.").Is(node.Server?.Journal.LastRecord ?? 0);
        to.Gauge("ante_cluster_agreed_record", "The last record at which a majority had this node's hash.").Is(node.AgreedRecord);
    }

    private static void WriteTrading(Exposition to, ExchangeServer server)
    {
        var (taken, sent) = (server.Gateway.Counters, server.Publisher.Counters);
        to.Counter("ante_commands_total", "Commands that the gateway let in.", by: "type").ForEach(Commands, taken.Commands);
        to.Counter("ante_events_total", "Events, however many sessions got each.", by: "type").ForEach(Events, sent.Events);
        to.Counter("ante_mass_quote_entries_total", "Quotes accepted from mass quotes.").Is(sent.MassQuoteEntriesAccepted);
        to.Counter("ante_volume_total", "Contracts and shares traded.").Is(sent.Volume);
        to.Counter("ante_rejections_total", "Commands and entries of mass quotes that the market refused.", by: "reason")
            .ForEach(Rejections, sent.Rejections);
        to.Counter("ante_throttled_total", "Refusals for a rate limit or a quote budget, and times that a stream was slowed.", by: "by")
            .For("rate-limit", sent.Rejections[(int)RejectReason.RateLimited])
            .For("member-budget", sent.Rejections[(int)RejectReason.MemberBudget])
            .For("class-budget", sent.Rejections[(int)RejectReason.ClassBudget])
            .For("venue-budget", sent.Rejections[(int)RejectReason.VenueBudget])
            .For("pacing", taken.SessionsPaced);
        to.Histogram("ante_latency_seconds", "From taking a batch of commands in to sending a block of its events.", sent.Latency);
    }

    private static void WriteStages(Exposition to, ExchangeServer server)
    {
        to.Gauge("ante_ring_depth_batches", "Batches that a ring's last reader has not finished.", by: "ring")
            .For("input", server.InputRing.Depth)
            .For("output", server.OutputRing.Depth);
        to.Gauge("ante_ring_capacity_batches", "Batches that each ring holds.").Is(server.InputRing.Size);
        to.Counter("ante_stage_busy_seconds_total", "Time in turns that found work.", by: "stage");
        foreach (var stage in (ReadOnlySpan<IAgent>)[server.Gateway, server.Journal, server.Market, server.Publisher])
            to.For(stage.Name, Exposition.Seconds(server.BusyNsOf(stage)));
        to.For("snapshots", Exposition.Seconds(server.BusyNsOf(server.Snapshots)));
        to.Counter("ante_processor_allocated_bytes_total", "Allocated by the market, for listing and admission.")
            .Is(server.Market.BytesAllocated);
    }

    private static void WriteStorage(Exposition to, ExchangeServer server)
    {
        var (journal, snapshots) = (server.Journal, server.Snapshots);
        var oldest = server.InputRing.OldestFor(journal.Reader);
        var lag = server.Clock.StampAt(server.Clock.NowNs) - oldest;
        to.Gauge("ante_journal_lag_batches", "Batches that wait to be committed.").Is(server.InputRing.BacklogOf(journal.Reader));
        to.Gauge("ante_journal_lag_seconds", "How long the oldest of them has waited.").Is(lag?.TotalSeconds ?? 0);
        to.Counter("ante_journal_commits_total", "Groups of batches committed together.").Is(journal.Commits);
        to.Counter("ante_journal_bytes_total", "Bytes of commands in them.").Is(journal.Bytes);
        to.Gauge("ante_snapshot_lag_records", "Journal records that a start would replay.")
            .Is(Math.Max(journal.LastRecord - snapshots.Saved.Input, 0));
        to.Counter("ante_snapshots_total", "Snapshots.", by: "outcome").For("written", snapshots.Written).For("failed", snapshots.Failures);
    }

    private static void WriteSessions(Exposition to, ExchangeServer server)
    {
        var (taken, sent) = (server.Gateway.Counters, server.Publisher.Counters);
        var ended = taken.Logouts.Sum();
        to.Gauge("ante_sessions", "Sessions that are logged on.").Is(taken.Logons - ended);
        to.Counter("ante_logons_total", "Logons.", by: "outcome").For("accepted", taken.Logons).For("refused", taken.LogonsRefused);
        to.Counter("ante_logouts_total", "Sessions that ended.", by: "reason").ForEach(Logouts, taken.Logouts);
        to.Counter("ante_messages_refused_total", "Messages that the gateway did not let in.").Is(taken.MessagesRefused);
        to.Counter("ante_event_resends_total", "Times that a session began to get its events from the files.").Is(sent.EventResends);
        to.Counter("ante_feed_conflations_total", "Times that a session fell behind on the feed.").Is(sent.FeedConflations);
    }

    private static void WriteTransport(Exposition to, ReceiverCounters inbound, SenderCounters outbound)
    {
        to.Counter("ante_datagrams_received_total", "Datagrams on the server's port.").Is(inbound.DatagramsReceived);
        to.Counter("ante_datagrams_sent_total", "Datagrams of events, sent for the first time.").Is(outbound.DatagramsSent);
        to.Counter("ante_sent_bytes_total", "Their bytes.").Is(outbound.BytesSent);
        to.Counter("ante_datagrams_resent_total", "Datagrams sent again because a member lost them.").Is(outbound.DatagramsResent);
        to.Counter("ante_naks_total", "Requests for lost datagrams.", by: "direction")
            .For("sent", inbound.NaksSent)
            .For("received", outbound.NaksReceived);
        to.Counter("ante_flow_control_stalls_total", "Times that events waited for a member's window.").Is(outbound.FlowControlStalls);
        to.Counter("ante_frames_dropped_total", "Frames and datagrams that were thrown away.", by: "reason")
            .For("malformed", inbound.MalformedDatagrams + outbound.MalformedDatagrams + inbound.IllegalSetups)
            .For("unexpected", inbound.UnexpectedFrames + outbound.UnexpectedFrames + inbound.OrphanFragments)
            .For("invalid-feedback", outbound.InvalidStatusMessages + outbound.InvalidNaks + outbound.InvalidErrors)
            .For("unknown-session", inbound.UnknownStreamFrames + inbound.UnknownSessionFrames + outbound.UnknownSessionFrames)
            .For("ended-session", inbound.EndedImageFrames)
            .For("duplicate", inbound.DuplicateFrames)
            .For("out-of-window", inbound.OutOfWindowFrames)
            .For("bad-cookie", inbound.BadCookies)
            .For("no-room", inbound.RefusedAtCapacity + inbound.RefusedPerAddress);
    }

    private static void ForEach(this Exposition to, (int Place, string Word)[] labels, long[] counts)
    {
        foreach (var (place, word) in labels)
            to.For(word, counts[place]);
    }

    private static (int Place, string Word)[] Labels<T>(Func<T, bool> isWanted)
        where T : struct, Enum, IConvertible => [.. Enum.GetValues<T>().Where(isWanted).Select(each => (each.ToInt32(null), each.Word()))];
}
