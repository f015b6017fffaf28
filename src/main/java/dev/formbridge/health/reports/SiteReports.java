package dev.formbridge.health.reports;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.formbridge.agency.CurrentAgency;
import dev.formbridge.common.Page;
import dev.formbridge.common.Paging;
import dev.formbridge.common.Refusal;
import dev.formbridge.health.checks.Standing;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** All of an agency's sites, with trouble first. Its work follows the page's size and the trouble, not the agency's. */
@Service
public class SiteReports {

    private static final int NAMED_FORMS = 3;

    /**
     * A site and its forms' health.
     *
     * @param standing the worst of its forms'; null with no forms
     * @param troubledForms the worst three of the {@code troubled}
     */
    public record SiteHealth(
            String id,
            String name,
            String url,
            @Nullable String client,
            @Nullable Standing standing,
            int forms,
            int troubled,
            List<TroubledForm> troubledForms) {}

    public record TroubledForm(String id, String name, Standing standing) {}

    /** {@code rank} is 0 with an open incident, 1 with a warning and 2 otherwise. */
    private record SiteRow(
            String id, String name, String url, @Nullable String client, int rank, String sortName) {}

    /** The forms of one site that share a standing, with the first few by name. */
    private record Group(String siteId, Standing standing, int forms, List<TroubledForm> first) {}

    private final JdbcClient jdbc;

    SiteReports(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Optionally only sites whose name, address or client contains {@code search} in any case. */
    @Transactional(readOnly = true)
    public Page<SiteHealth> list(@Nullable String search, Paging paging) {
        Page<SiteRow> sites = paging.page(
                sites(requireNonNullElse(search, "").strip(), paging),
                site -> site.rank() + site.sortName(),
                SiteRow::id);
        Map<String, List<Group>> groups = groupsOf(sites.items()).stream()
                .sorted(Comparator.comparing(Group::standing))
                .collect(groupingBy(Group::siteId));
        return sites.map(site -> healthOf(site, groups.getOrDefault(site.id(), List.of())));
    }

    private List<SiteRow> sites(String search, Paging paging) {
        String key = paging.cursor() == null ? "0" : paging.afterKey();
        if (!key.matches("(?s)[012].*")) {
            throw Refusal.malformed(
                    "cursor", "This cursor is not from this list. Pass the previous page's \"next\" unchanged.");
        }
        int rank = key.charAt(0) - '0';
        return jdbc.sql("""
                        with matching as not materialized (
                            select id, name, url, client, sort_name from sites
                            where agency_id = :agency and (:search = '' or strpos(lower(concat_ws(' ', name, url, client)), lower(:search)) > 0)),
                        troubled as (
                            select site_id, 2 - max(trouble) rank from watches where agency_id = :agency and trouble > 0 group by site_id)
                        (select s.*, rank from matching s join troubled on site_id = id
                         where (rank, sort_name, id) > (:rank, :name, :id) order by rank, sort_name, id limit :limit)
                        union all
                        (select s.*, 2 from matching s
                         where id not in (select site_id from troubled) and (sort_name, id) > (:calmName, :calmId)
                         order by sort_name, id limit :limit)
                        order by rank, sort_name, id limit :limit""")
                .param("agency", CurrentAgency.id())
                .param("search", search)
                .param("rank", rank)
                .param("name", key.substring(1))
                .param("id", paging.afterId())
                .param("calmName", rank == 2 ? key.substring(1) : "")
                .param("calmId", rank == 2 ? paging.afterId() : "")
                .param("limit", paging.fetchLimit().max())
                .query(SiteRow.class)
                .list();
    }

    private List<Group> groupsOf(List<SiteRow> sites) {
        return jdbc.sql("""
                        select site_id, standing, count(*),
                               (array_agg(id order by sort_name, id))[1:3], (array_agg(name order by sort_name, id))[1:3]
                        from (select f.*, coalesce((select standing from watches where form_id = f.id), 'IDLE') standing
                              from forms f where agency_id = ? and site_id = any (?)) forms
                        group by site_id, standing""")
                .params(CurrentAgency.id(), sites.stream().map(SiteRow::id).toArray(String[]::new))
                .query(SiteReports::readGroup)
                .list();
    }

    private static Group readGroup(ResultSet row, int index) throws SQLException {
        Standing standing = Standing.valueOf(row.getString(2));
        String[] ids = (String[]) row.getArray(4).getArray();
        String[] names = (String[]) row.getArray(5).getArray();
        List<TroubledForm> first = IntStream.range(0, ids.length)
                .mapToObj(at -> new TroubledForm(ids[at], names[at], standing))
                .toList();
        return new Group(row.getString(1), standing, row.getInt(3), first);
    }

    private static SiteHealth healthOf(SiteRow site, List<Group> worstFirst) {
        List<Group> troubled = worstFirst.stream()
                .filter(group -> group.standing().trouble() > 0)
                .toList();
        return new SiteHealth(
                site.id(),
                site.name(),
                site.url(),
                site.client(),
                worstFirst.isEmpty() ? null : worstFirst.get(0).standing(),
                worstFirst.stream().mapToInt(Group::forms).sum(),
                troubled.stream().mapToInt(Group::forms).sum(),
                troubled.stream()
                        .flatMap(group -> group.first().stream())
                        .limit(NAMED_FORMS)
                        .toList());
    }
}
