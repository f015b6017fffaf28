package dev.formbridge.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.formbridge.support.AppTest;
import dev.formbridge.support.Blocks;
import dev.formbridge.support.Superuser;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;

class SiteDeletionTest extends AppTest {

    @Test
    void aFormMadeWhileItsSiteIsDeletedIsAConflict(@Autowired ApplicationContext application) throws SQLException {
        String siteId = api.createSite("Bakery", "https://bakery.example");
        var form = Map.of("pageUrl", "https://bakery.example/contact", "html", Blocks.contactPage());
        Superuser superuser = Superuser.of(application);
        try (var deleter = DriverManager.getConnection(superuser.url(), Superuser.NAME, superuser.password());
                var delete = deleter.prepareStatement("delete from sites where id = ?")) {
            deleter.setAutoCommit(false);
            delete.setString(1, siteId);
            delete.executeUpdate();

            var creation = CompletableFuture.supplyAsync(() -> api.post("/sites/" + siteId + "/forms", form));
            await().until(() -> superuser
                    .jdbc()
                    .sql("select exists (select from pg_locks where not granted)")
                    .query(Boolean.class)
                    .single());
            deleter.commit();

            assertThat(creation.join().expect(409).text("/detail")).contains("deleted");
        }
    }
}
