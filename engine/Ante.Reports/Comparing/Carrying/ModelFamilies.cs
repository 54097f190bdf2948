namespace Ante.Reports.Comparing.Carrying;

internal static class ModelFamilies
{
    /// <summary>It has a specialist and traders, where the others have makers.</summary>
    public static bool HasFloor(this MarketModel model) => model is MarketModel.Ante or MarketModel.AutoEx;
}
