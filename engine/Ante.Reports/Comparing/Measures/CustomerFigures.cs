namespace Ante.Reports.Comparing.Measures;

/// <summary>How customers' orders fared.</summary>
internal sealed class CustomerFigures
{
    public long Orders { get; set; }

    public long Ordered { get; set; }

    public long Filled { get; set; }

    /// <summary>Orders that were marketable as they arrived, and then traded. All that follows is of these.</summary>
    public long Marketable { get; set; }

    public long MarketableFilled { get; set; }

    /// <summary>Those whose average price was better than the NBBO at their arrival.</summary>
    public long Improved { get; set; }

    public long Worsened { get; set; }

    /// <summary>Added up over the contracts, as is <see cref="SecondsWaited"/>.</summary>
    public decimal DollarsSaved { get; set; }

    public decimal SecondsWaited { get; set; }
}
