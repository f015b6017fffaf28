package dev.formbridge.support;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The way into the tests' PostgreSQL that row-level security does not bind. */
public record Superuser(String url, String password) {

    public static final String NAME = "postgres";

    public static Superuser of(ApplicationContext application) {
        Path folder = Path.of(application.getEnvironment().getRequiredProperty("formbridge.data-dir"));
        try {
            return new Superuser(
                    application.getBean(JdbcConnectionDetails.class).getJdbcUrl(),
                    Files.readString(folder.resolve(NAME + ".password")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public JdbcClient jdbc() {
        return JdbcClient.create(new DriverManagerDataSource(url, NAME, password));
    }

    /** Every row that the agency has, as text. A token's last use is left out, as even a refused request is one. */
    public List<String> rowsOf(TestAgency agency) {
        JdbcClient jdbc = jdbc();
        String everyTable = jdbc
                .sql("select table_name from information_schema.columns where column_name = 'agency_id'")
                .query(String.class)
                .list()
                .stream()
                .map("select to_jsonb(t) - 'last_used_at' from %s t where agency_id = :id"::formatted)
                .collect(joining(" union all "));
        return jdbc.sql(everyTable + " union all select to_jsonb(a) from agencies a where id = :id order by 1")
                .param("id", agency.id())
                .query((row, index) -> row.getString(1))
                .list();
    }

    /** Makes an empty database on the same server and returns its address. */
    public String newDatabase(String name) {
        jdbc().sql("create database " + name).update();
        return url.substring(0, url.lastIndexOf('/') + 1) + name;
    }
}
