/* Runs a harness on files, or on every file in a folder, without a fuzzing engine. */
#include "harness.h"

#include <dirent.h>
#include <limits.h>
#include <sys/stat.h>

static void replay_file(const char *path, size_t size)
{
    FILE *file = fopen(path, "rb");
    uint8_t *data = malloc(size > 0 ? size : 1);
    REQUIRE(file != NULL && data != NULL && fread(data, 1, size, file) == size);
    (void)fclose(file);
    (void)LLVMFuzzerTestOneInput(data, size);
    free(data);
}

static size_t replay_if_file(const char *path)
{
    struct stat about;
    if (stat(path, &about) != 0 || !S_ISREG(about.st_mode)) {
        return 0;
    }
    replay_file(path, (size_t)about.st_size);
    return 1;
}

static size_t replay(const char *path)
{
    DIR *folder = opendir(path);
    if (folder == NULL) {
        return replay_if_file(path);
    }
    size_t count = 0;
    for (const struct dirent *entry = readdir(folder); entry != NULL; entry = readdir(folder)) {
        char inner[PATH_MAX];
        (void)snprintf(inner, sizeof inner, "%s/%s", path, entry->d_name);
        count += replay_if_file(inner);
    }
    (void)closedir(folder);
    return count;
}

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        const size_t count = replay(argv[i]);
        if (count == 0) {
            (void)fprintf(stderr, "%s: nothing to replay\n", argv[i]);
            return EXIT_FAILURE;
        }
        (void)printf("%s: %zu inputs replayed\n", argv[i], count);
    }
    return EXIT_SUCCESS;
}
