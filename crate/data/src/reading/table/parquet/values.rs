//! A column's values as JSON, one for each row.

use std::sync::Arc;

use jiff::Timestamp;
use parquet::basic::{ConvertedType, LogicalType, TimeUnit, Type};
use parquet::column::page::PageReader;
use parquet::column::reader::ColumnReaderImpl;
use parquet::data_type::{
    BoolType, ByteArrayType, DataType, DoubleType, FixedLenByteArrayType, FloatType, Int32Type,
    Int64Type, Int96Type,
};
use parquet::schema::types::ColumnDescriptor;
use serde_json::Value;

use super::damaged;
use crate::common::Result;
use crate::reading::cell::number::shifted;
use crate::reading::limits::Limits;

pub(super) fn is_string(column: &ColumnDescriptor) -> bool {
    matches!(
        column.converted_type(),
        ConvertedType::UTF8 | ConvertedType::ENUM | ConvertedType::JSON
    )
}

pub(super) fn is_readable(column: &ColumnDescriptor) -> bool {
    !matches!(
        column.physical_type(),
        Type::BYTE_ARRAY | Type::FIXED_LEN_BYTE_ARRAY
    ) || is_string(column)
        || column.converted_type() == ConvertedType::DECIMAL
        || matches!(
            column.logical_type_ref(),
            Some(LogicalType::Uuid | LogicalType::Float16)
        )
}

pub(super) fn read(
    column: &Arc<ColumnDescriptor>,
    pages: Box<dyn PageReader>,
    rows: usize,
    limits: &Limits,
) -> Result<Vec<Value>> {
    let chunk = Chunk {
        column,
        pages,
        rows,
        limits,
    };
    match column.physical_type() {
        Type::BOOLEAN => chunk.read::<BoolType>(|&truth| truth.into()),
        Type::INT32 if column.converted_type() == ConvertedType::UINT_32 => {
            chunk.read::<Int32Type>(|number| number.cast_unsigned().into())
        }
        Type::INT32 => chunk.read::<Int32Type>(|&number| whole(column, number.into())),
        Type::INT64 => chunk.read::<Int64Type>(|&number| whole(column, number)),
        Type::INT96 => chunk.read::<Int96Type>(|time| moment(time.to_seconds())),
        Type::FLOAT => chunk.read::<FloatType>(|&number| single(number)),
        Type::DOUBLE => chunk.read::<DoubleType>(|&number| number.into()),
        Type::BYTE_ARRAY => chunk.read::<ByteArrayType>(|bytes| of_bytes(column, bytes.data())),
        Type::FIXED_LEN_BYTE_ARRAY => {
            chunk.read::<FixedLenByteArrayType>(|bytes| of_bytes(column, bytes.data()))
        }
    }
}

struct Chunk<'a> {
    column: &'a Arc<ColumnDescriptor>,
    pages: Box<dyn PageReader>,
    rows: usize,
    limits: &'a Limits,
}

impl Chunk<'_> {
    fn read<T: DataType>(self, convert: impl Fn(&T::T) -> Value) -> Result<Vec<Value>> {
        let (mut defined, mut repeated, mut values) = (Vec::new(), Vec::new(), Vec::new());
        let mut reader = ColumnReaderImpl::<T>::new(Arc::clone(self.column), self.pages);
        let (_, _, levels) = reader
            .read_records(
                self.rows,
                Some(&mut defined),
                Some(&mut repeated),
                &mut values,
            )
            .map_err(damaged)?;
        // A dictionary lets a small file repeat a long text without end.
        let bytes = values
            .iter()
            .map(|value| parquet::data_type::AsBytes::as_bytes(value).len() as u64)
            .sum();
        self.limits.check_bytes(
            "unpacked, a column is at least",
            bytes,
            self.limits.unpacked_bytes,
        )?;
        let mut values = values.iter().map(convert);
        let is_present = |place: usize| {
            defined
                .get(place)
                .is_none_or(|&level| level == self.column.max_def_level())
        };
        let mut cells = Vec::new();
        for place in 0..levels {
            let value = is_present(place).then(|| values.next()).flatten();
            add(
                &mut cells,
                value,
                repeated.get(place).copied().unwrap_or(0),
                self.column.max_rep_level(),
            );
        }
        if cells.len() == self.rows {
            Ok(cells)
        } else {
            Err(damaged("a column has too few rows"))
        }
    }
}

/// Adds a value within `depth` lists, of which the outer `shared` are those of the value before.
fn add(items: &mut Vec<Value>, value: Option<Value>, shared: i16, depth: i16) {
    if depth == 0 {
        return items.push(value.unwrap_or_default());
    }
    if shared <= 0 {
        items.push(Value::Array(Vec::new()));
    }
    if let Some(Value::Array(inner)) = items.last_mut()
        && (value.is_some() || shared > 0)
    {
        add(inner, value, shared - 1, depth - 1);
    }
}

fn whole(column: &ColumnDescriptor, number: i64) -> Value {
    match (column.logical_type_ref(), column.converted_type()) {
        (_, ConvertedType::DATE) => moment(number * 86_400),
        (Some(LogicalType::Timestamp(time)), _) if time.unit == TimeUnit::NANOS => {
            moment(number.div_euclid(1_000_000_000))
        }
        (Some(LogicalType::Timestamp(time)), _) if time.unit == TimeUnit::MICROS => {
            moment(number.div_euclid(1_000_000))
        }
        (_, ConvertedType::TIMESTAMP_MICROS) => moment(number.div_euclid(1_000_000)),
        (Some(LogicalType::Timestamp(_)), _) | (_, ConvertedType::TIMESTAMP_MILLIS) => {
            moment(number.div_euclid(1000))
        }
        (_, ConvertedType::DECIMAL) => shifted(number as f64, -column.type_scale()).into(),
        (_, ConvertedType::UINT_64) => number.cast_unsigned().into(),
        _ => number.into(),
    }
}

fn moment(seconds: i64) -> Value {
    let text = Timestamp::from_second(seconds).map(|time| time.to_string());
    text.map_or(Value::Null, |text| {
        text.trim_end_matches("T00:00:00Z").into()
    })
}

/// With the digits that it was written with, and not those that widening it would add.
fn single(number: f32) -> Value {
    number
        .to_string()
        .parse::<f64>()
        .map_or(Value::Null, Value::from)
}

fn of_bytes(column: &ColumnDescriptor, bytes: &[u8]) -> Value {
    match (column.logical_type_ref(), bytes) {
        _ if is_string(column) => String::from_utf8_lossy(bytes)
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .into(),
        (Some(LogicalType::Float16), &[low, high]) => {
            single(half::f16::from_le_bytes([low, high]).to_f32())
        }
        (Some(LogicalType::Uuid), _) => {
            String::from_iter(bytes.iter().map(|byte| format!("{byte:02x}"))).into()
        }
        _ => {
            let sign = -i128::from(bytes.first().is_some_and(|first| *first > 127));
            let digits = bytes
                .iter()
                .fold(sign, |number, &byte| number << 8 | i128::from(byte));
            shifted(digits as f64, -column.type_scale()).into()
        }
    }
}
