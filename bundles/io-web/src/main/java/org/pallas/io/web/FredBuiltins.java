package org.pallas.io.web;

import org.pallas.api.Builtin;
import org.pallas.api.Workspace;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;

/** Built-ins for the endpoints of FRED. Each takes more parameters as pairs of a name and a value, or as a set. */
public final class FredBuiltins {
    private FredBuiltins() {}

    @Builtin(
            name = {"fred_set", "dbnomics_set"},
            help =
                    "A set of parameters for FRED or DBnomics, from pairs of a name and a value and maybe an earlier set.")
    public static Matrix set(Value... pairs) {
        return Parameters.of(pairs).toSet();
    }

    @Builtin(name = "fred_load", help = "The FRED series that a formula names, side by side after their dates.")
    public static Value load(Workspace workspace, String[] formula, Value... options) {
        return Fred.load(workspace, String.join(" + ", formula), Parameters.of(options));
    }

    @Builtin(name = "fred_category", help = "A category of FRED; 0 is the root.")
    public static Matrix category(Workspace workspace, Value categoryId, Value... options) {
        return Fred.list(
                workspace, "category", "categories", Parameters.of(options).with("category_id", categoryId));
    }

    @Builtin(name = "fred_category_children", help = "The categories directly below one.")
    public static Matrix categoryChildren(Workspace workspace, Value categoryId, Value... options) {
        return Fred.list(
                workspace,
                "category/children",
                "categories",
                Parameters.of(options).with("category_id", categoryId));
    }

    @Builtin(name = "fred_category_related", help = "The categories that are related to one.")
    public static Matrix categoryRelated(Workspace workspace, Value categoryId, Value... options) {
        return Fred.list(
                workspace,
                "category/related",
                "categories",
                Parameters.of(options).with("category_id", categoryId));
    }

    @Builtin(name = "fred_category_series", help = "The series in a category.")
    public static Matrix categorySeries(Workspace workspace, Value categoryId, Value... options) {
        return Fred.list(
                workspace, "category/series", "seriess", Parameters.of(options).with("category_id", categoryId));
    }

    @Builtin(name = "fred_category_tags", help = "The tags of the series in a category.")
    public static Matrix categoryTags(Workspace workspace, Value categoryId, Value... options) {
        return Fred.list(
                workspace, "category/tags", "tags", Parameters.of(options).with("category_id", categoryId));
    }

    @Builtin(name = "fred_category_related_tags", help = "The tags that occur with tagNames in a category.")
    public static Matrix categoryRelatedTags(Workspace workspace, Value categoryId, Value tagNames, Value... options) {
        return Fred.list(
                workspace,
                "category/related_tags",
                "tags",
                Parameters.of(options).with("category_id", categoryId).with("tag_names", tagNames));
    }

    @Builtin(name = "fred_releases", help = "All releases of data.")
    public static Matrix releases(Workspace workspace, Value... options) {
        return Fred.list(workspace, "releases", "releases", Parameters.of(options));
    }

    @Builtin(name = "fred_releases_dates", help = "The dates of all releases.")
    public static Matrix releasesDates(Workspace workspace, Value... options) {
        return Fred.list(workspace, "releases/dates", "release_dates", Parameters.of(options));
    }

    @Builtin(name = "fred_release", help = "One release of data.")
    public static Matrix release(Workspace workspace, Value releaseId, Value... options) {
        return Fred.list(
                workspace, "release", "releases", Parameters.of(options).with("release_id", releaseId));
    }

    @Builtin(name = "fred_release_dates", help = "The dates of one release.")
    public static Matrix releaseDates(Workspace workspace, Value releaseId, Value... options) {
        return Fred.list(
                workspace,
                "release/dates",
                "release_dates",
                Parameters.of(options).with("release_id", releaseId));
    }

    @Builtin(name = "fred_release_series", help = "The series in a release.")
    public static Matrix releaseSeries(Workspace workspace, Value releaseId, Value... options) {
        return Fred.list(
                workspace, "release/series", "seriess", Parameters.of(options).with("release_id", releaseId));
    }

    @Builtin(name = "fred_release_sources", help = "The sources of a release.")
    public static Matrix releaseSources(Workspace workspace, Value releaseId, Value... options) {
        return Fred.list(
                workspace, "release/sources", "sources", Parameters.of(options).with("release_id", releaseId));
    }

    @Builtin(name = "fred_release_tags", help = "The tags of the series in a release.")
    public static Matrix releaseTags(Workspace workspace, Value releaseId, Value... options) {
        return Fred.list(
                workspace, "release/tags", "tags", Parameters.of(options).with("release_id", releaseId));
    }

    @Builtin(name = "fred_release_related_tags", help = "The tags that occur with tagNames in a release.")
    public static Matrix releaseRelatedTags(Workspace workspace, Value releaseId, Value tagNames, Value... options) {
        return Fred.list(
                workspace,
                "release/related_tags",
                "tags",
                Parameters.of(options).with("release_id", releaseId).with("tag_names", tagNames));
    }

    @Builtin(name = "fred_series", help = "The description of a series.")
    public static Matrix series(Workspace workspace, Value seriesId, Value... options) {
        return Fred.list(workspace, "series", "seriess", Parameters.of(options).with("series_id", seriesId));
    }

    @Builtin(name = "fred_series_categories", help = "The categories of a series.")
    public static Matrix seriesCategories(Workspace workspace, Value seriesId, Value... options) {
        return Fred.list(
                workspace,
                "series/categories",
                "categories",
                Parameters.of(options).with("series_id", seriesId));
    }

    @Builtin(
            name = "fred_series_observations",
            help = "The values of a series, with the period in which each was current.")
    public static Matrix seriesObservations(Workspace workspace, Value seriesId, Value... options) {
        return Fred.observations(workspace, Parameters.of(options).with("series_id", seriesId));
    }

    @Builtin(name = "fred_series_release", help = "The release that a series is in.")
    public static Matrix seriesRelease(Workspace workspace, Value seriesId, Value... options) {
        return Fred.list(
                workspace, "series/release", "releases", Parameters.of(options).with("series_id", seriesId));
    }

    @Builtin(name = "fred_search", help = "The series that match some words.")
    public static Matrix search(Workspace workspace, Value searchText, Value... options) {
        return Fred.list(
                workspace, "series/search", "seriess", Parameters.of(options).with("search_text", searchText));
    }

    @Builtin(name = "fred_series_search_tags", help = "The tags of the series that match some words.")
    public static Matrix seriesSearchTags(Workspace workspace, Value seriesSearchText, Value... options) {
        return Fred.list(
                workspace,
                "series/search/tags",
                "tags",
                Parameters.of(options).with("series_search_text", seriesSearchText));
    }

    @Builtin(
            name = "fred_series_search_related_tags",
            help = "The tags that occur with tagNames among the series that match some words.")
    public static Matrix seriesSearchRelatedTags(
            Workspace workspace, Value seriesSearchText, Value tagNames, Value... options) {
        return Fred.list(
                workspace,
                "series/search/related_tags",
                "tags",
                Parameters.of(options)
                        .with("series_search_text", seriesSearchText)
                        .with("tag_names", tagNames));
    }

    @Builtin(name = "fred_series_tags", help = "The tags of a series.")
    public static Matrix seriesTags(Workspace workspace, Value seriesId, Value... options) {
        return Fred.list(
                workspace, "series/tags", "tags", Parameters.of(options).with("series_id", seriesId));
    }

    @Builtin(name = "fred_series_updates", help = "The series that changed last.")
    public static Matrix seriesUpdates(Workspace workspace, Value... options) {
        return Fred.list(workspace, "series/updates", "seriess", Parameters.of(options));
    }

    @Builtin(name = "fred_series_vintagedates", help = "The dates on which a series was revised or extended.")
    public static Matrix seriesVintagedates(Workspace workspace, Value seriesId, Value... options) {
        return Fred.list(
                workspace,
                "series/vintagedates",
                "vintage_dates",
                Parameters.of(options).with("series_id", seriesId));
    }

    @Builtin(name = "fred_sources", help = "All sources of data.")
    public static Matrix sources(Workspace workspace, Value... options) {
        return Fred.list(workspace, "sources", "sources", Parameters.of(options));
    }

    @Builtin(name = "fred_source", help = "One source of data.")
    public static Matrix source(Workspace workspace, Value sourceId, Value... options) {
        return Fred.list(workspace, "source", "sources", Parameters.of(options).with("source_id", sourceId));
    }

    @Builtin(name = "fred_source_releases", help = "The releases of a source.")
    public static Matrix sourceReleases(Workspace workspace, Value sourceId, Value... options) {
        return Fred.list(
                workspace, "source/releases", "releases", Parameters.of(options).with("source_id", sourceId));
    }

    @Builtin(name = "fred_tags", help = "All tags.")
    public static Matrix tags(Workspace workspace, Value... options) {
        return Fred.list(workspace, "tags", "tags", Parameters.of(options));
    }

    @Builtin(name = "fred_related_tags", help = "The tags that occur with tagNames.")
    public static Matrix relatedTags(Workspace workspace, Value tagNames, Value... options) {
        return Fred.list(
                workspace, "related_tags", "tags", Parameters.of(options).with("tag_names", tagNames));
    }

    @Builtin(name = "fred_tags_series", help = "The series that have all of tagNames.")
    public static Matrix tagsSeries(Workspace workspace, Value tagNames, Value... options) {
        return Fred.list(
                workspace, "tags/series", "seriess", Parameters.of(options).with("tag_names", tagNames));
    }
}
