package dev.formbridge.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

    /** Makes an empty database on the same server and returns its address. */
    public String newDatabase(String name) {
        jdbc().sql("create database " + name).update();
        return url.substring(0, url.lastIndexOf('/') + 1) + name;
    }
}
