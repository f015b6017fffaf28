package dev.formbridge.common;

import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * Reads a row into a record, each component from the column of its name in snake case. Spring's own mappers try the
 * name as written first, which costs an exception for each such column of each row.
 */
public final class RecordMapper<T extends Record> implements RowMapper<T> {

    private record Column(String name, Class<?> type) {}

    private final Constructor<T> constructor;
    private final List<Column> columns;

    private RecordMapper(Class<T> type) {
        constructor = BeanUtils.getResolvableConstructor(type);
        columns = Arrays.stream(constructor.getParameters())
                .map(RecordMapper::columnOf)
                .toList();
    }

    public static <T extends Record> RowMapper<T> of(Class<T> type) {
        return new RecordMapper<>(type);
    }

    @Override
    public T mapRow(ResultSet row, int index) throws SQLException {
        @Nullable Object[] values = new Object[columns.size()];
        for (int at = 0; at < values.length; at++) {
            values[at] = read(row, columns.get(at));
        }
        return BeanUtils.instantiateClass(constructor, values);
    }

    private static Column columnOf(Parameter component) {
        return new Column(JdbcUtils.convertPropertyNameToUnderscoreName(component.getName()), component.getType());
    }

    private static @Nullable Object read(ResultSet row, Column column) throws SQLException {
        if (column.type() == Instant.class) {
            Timestamp time = row.getTimestamp(column.name());
            return time == null ? null : time.toInstant();
        }
        Object value = JdbcUtils.getResultSetValue(row, row.findColumn(column.name()), column.type());
        return DefaultConversionService.getSharedInstance().convert(value, column.type());
    }
}
