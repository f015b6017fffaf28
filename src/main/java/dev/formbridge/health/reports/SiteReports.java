package dev.formbridge.health.reports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.formbridge.agency.CurrentAgency;
import dev.formbridge.common.Page;
import dev.formbridge.common.Paging;
import dev.formbridge.common.RecordMapper;
import dev.formbridge.common.Refusal;
import dev.formbridge.health.checks.Standing;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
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
    private static final int COUNTED_FORMS = 1000;

    /**
     * A site and its forms' health.
     *
     * @param standing the worst of its forms'; null with no forms
     * @param forms counted up to 1,000, which stands for that many or more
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
            List<TroubledForm> troubledForms) {

        public String formsInWords() {
            return forms < COUNTED_FORMS ? String.valueOf(forms) : String.format(Locale.ENGLISH, "%,d+", forms);
        }
    }

    public record TroubledForm(String id, String name, Standing standing) {}

    /** {@code rank} is 0 with an open incident, 1 with a warning and 2 otherwise. */
    private record SiteRow(
            String id, String name, String url, @Nullable String client, int rank, String sortName) {}

    private record Census(int forms, @Nullable Standing worst) {}

    /** The troubled forms of one site that share a standing, with the first few by name. */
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
        String[] ids = sites.items().stream().map(SiteRow::id).toArray(String[]::new);
        Map<String, Census> censuses = censusesOf(ids);
        Map<String, List<Group>> troubles = troublesOf(ids).stream()
                .sorted(Comparator.comparing(Group::standing))
                .collect(groupingBy(Group::siteId));
        return sites.map(site ->
                healthOf(site, requireNonNull(censuses.get(site.id())), troubles.getOrDefault(site.id(), List.of())));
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
                .query(RecordMapper.of(SiteRow.class))
                .list();
    }

    /** The recursion hops through the index from one standing to the next, and so reads one form of each. */
    private Map<String, Census> censusesOf(String[] siteIds) {
        Map<String, Census> censuses = new HashMap<>();
        jdbc.sql("""
                        select s.id,
                               (select count(*) from (select from forms where agency_id = ? and site_id = s.id
                                                      order by sort_name limit ?) counted),
                               array(with recursive seen (standing) as (
                                         select min(standing) from watches where site_id = s.id
                                         union all
                                         select (select min(w.standing) from watches w
                                                 where w.site_id = s.id and w.standing > seen.standing)
                                         from seen where standing is not null)
                                     select standing from seen where standing is not null)
                        from unnest(?::text[]) s (id)""").params(CurrentAgency.id(), COUNTED_FORMS, siteIds).query(row -> {
            censuses.put(row.getString(1), readCensus(row));
        });
        return censuses;
    }

    private static Census readCensus(ResultSet row) throws SQLException {
        int forms = row.getInt(2);
        Standing worst = Arrays.stream((String[]) row.getArray(3).getArray())
                .map(Standing::valueOf)
                .min(Comparator.naturalOrder())
                .orElse(Standing.IDLE);
        return new Census(forms, forms == 0 ? null : worst);
    }

    private List<Group> troublesOf(String[] siteIds) {
        return jdbc.sql("""
                        select w.site_id, standing, count(*),
                               (array_agg(id order by sort_name, id))[1:3], (array_agg(name order by sort_name, id))[1:3]
                        from watches w join forms f on f.id = w.form_id
                        where w.agency_id = ? and w.site_id = any (?) and trouble > 0
                        group by w.site_id, standing""")
                .params(CurrentAgency.id(), siteIds)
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

    private static SiteHealth healthOf(SiteRow site, Census census, List<Group> troubled) {
        return new SiteHealth(
                site.id(),
                site.name(),
                site.url(),
                site.client(),
                census.worst(),
                census.forms(),
                troubled.stream().mapToInt(Group::forms).sum(),
                troubled.stream()
                        .flatMap(group -> group.first().stream())
                        .limit(NAMED_FORMS)
                        .toList());
    }
}
