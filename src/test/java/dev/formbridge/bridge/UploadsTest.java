package dev.formbridge.bridge;

import static dev.formbridge.bridge.English.word;
import static dev.formbridge.support.site.CustomForm.expect;
import static dev.formbridge.support.site.NativeBlock.field;
import static dev.formbridge.support.site.TestSite.SAVE;
import static dev.formbridge.support.site.TestSite.UPLOAD;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.Reply;
import dev.formbridge.support.site.SiteTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class UploadsTest extends SiteTest {

    private CustomForm form;

    @BeforeEach
    void openFormWithFiles() {
        var files = field("file-1", "numFiles: 2, allowSpecificFileTypes: true, allowedFileTypes: ['DOCUMENT']");
        form = open(
                NativeBlock.of(files, field("text-1")),
                Draft.EMPTY
                        .wire("brief", "file", "file-1", "multiple: true")
                        .wire("note", "text", "text-1")
                        .own());
    }

    private void assertPostedFiles(String... names) {
        JsonNode assets = site.posts().get(site.posts().size() - 1).form().at("/file-1/assets");
        assertThat(assets.findValuesAsString("fileName")).containsExactlyInAnyOrder(names);
    }

    @Test
    void theUploadIsAwaitedWithItsProgressShown() {
        Reply slow = Reply.json(200, "{asset: {fileName: 'a.txt'}}").held();
        site.plan(UPLOAD, slow);

        form.attach("brief", "a.txt").fill("note: 'kept'").send();

        expect(form.box().locator("progress")).isVisible();
        assertThat(site.posts()).isEmpty();
        slow.release();
        form.reaches("confirmed");
        assertPostedFiles("a.txt");
        assertLastPostHas("'text-1': 'kept'");
    }

    @Test
    void countTypeAndSizeAreCheckedBeforeAnythingIsUploaded() {
        form.attach("brief", "a.txt", "b.txt", "c.txt").send().marks("brief", word("tooManyFiles", "2"));

        form.input("brief").setInputFiles(new FilePayload("a.png", "image/png", new byte[1]));
        form.send().marks("brief", "a.png");

        form.input("brief").evaluate("""
                input => {
                  const transfer = new DataTransfer();
                  transfer.items.add(new File([new Uint8Array(10_000_001)], 'huge.txt', {type: 'text/plain'}));
                  input.files = transfer.files;
                }""");
        form.send().marks("brief", "huge.txt");

        assertThat(site.requestsFor(UPLOAD)).isZero();
        assertThat(site.posts()).isEmpty();
    }

    @ParameterizedTest(name = "the upload is answered with {0} and no asset")
    @ValueSource(ints = {500, 200})
    void aFileThatDidNotArriveIsAnErrorAndARetryUploadsAgain(int status) {
        site.plan(UPLOAD, Reply.json(status, "{}"));

        form.attach("brief", "a.txt", "b.txt").send().reaches("rejected").marks("brief", word("uploadFailed"));
        assertThat(site.posts()).isEmpty();

        form.send().reaches("confirmed");
        assertPostedFiles("a.txt", "b.txt");
    }

    @Test
    void aRetryKeepsReplacesOrRemovesTheFilesAsTheVisitorDid() {
        site.plan(SAVE, Reply.status(500), Reply.status(500), Reply.status(500));
        form.attach("brief", "a.txt", "b.txt").send().reaches("rejected");

        form.send().reaches("rejected");
        assertPostedFiles("a.txt", "b.txt");
        assertThat(site.requestsFor(UPLOAD)).isEqualTo(2);

        form.attach("brief", "c.txt").send().reaches("rejected");
        assertPostedFiles("c.txt");

        form.attach("brief").send().reaches("confirmed");
        assertPostedFiles();
    }
}
