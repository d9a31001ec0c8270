//! The module's exports. The host passes each input through `input`, and gets each result through `answer`.

use std::cell::RefCell;

use kurbo::{Point, Vec2};
use rten::{Model, ModelOptions, op_registry};

use crate::{Alphabet, Network, Picture, Recognizer, Strip, Tensor};

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    safe fn answer(is_error: bool, text: *const u8, length: usize);
}

thread_local! {
    static INPUTS: RefCell<Vec<Vec<u8>>> = RefCell::default();
    static MODELS: RefCell<Option<Recognizer<Named>>> = RefCell::default();
    static PICTURE: RefCell<(usize, usize, Vec<u8>)> = RefCell::default();
}

/// A model, and its file's name for messages.
struct Named(Model, &'static str);

impl Named {
    fn load(bytes: Vec<u8>, name: &'static str) -> Result<Self, String> {
        // What PP-OCR's versions 3 to 6 use. The other operators would double the module.
        let operators = op_registry!(
            Add,
            AveragePool,
            BatchNormalization,
            Cast,
            Clip,
            Concat,
            ConstantOfShape,
            Conv,
            ConvTranspose,
            Div,
            Erf,
            Expand,
            Flatten,
            Gather,
            Gelu,
            Gemm,
            GlobalAveragePool,
            HardSigmoid,
            HardSwish,
            Identity,
            LayerNormalization,
            MatMul,
            MaxPool,
            Mul,
            Pad,
            Pow,
            ReduceMean,
            Relu,
            Reshape,
            Resize,
            Shape,
            Sigmoid,
            Slice,
            Softmax,
            Split,
            Sqrt,
            Squeeze,
            Sub,
            Tanh,
            Transpose,
            Unsqueeze
        );
        let model = ModelOptions::with_ops(operators).prepack_weights(true).load(bytes);
        Ok(Self(model.map_err(|error| format!("{name} is not a PP-OCR model in ONNX form ({error})"))?, name))
    }
}

impl Network for Named {
    fn run(&self, Tensor { shape, values }: Tensor) -> Result<Tensor, String> {
        let run = || -> Result<Tensor, Box<dyn std::error::Error>> {
            let output = self.0.run_one(rten::Value::from_shape(shape, values)?.into(), None)?;
            let output: rten_tensor::Tensor<f32> = output.try_into()?;
            Ok(Tensor { shape: rten_tensor::Layout::shape(&output).to_vec(), values: output.into_data() })
        };
        run().map_err(|error| format!("{} cannot be run ({error})", self.1))
    }
}

fn reply(outcome: Result<String, String>) {
    let (Ok(text) | Err(text)) = &outcome;
    answer(outcome.is_err(), text.as_ptr(), text.len());
}

/// Makes room for the next input.
#[unsafe(no_mangle)]
extern "C" fn input(length: usize) -> *mut u8 {
    INPUTS.with_borrow_mut(|inputs| inputs.push_mut(vec![0; length]).as_mut_ptr())
}

/// The inputs are the detector, the recogniser and its settings. The first and the last may be empty.
#[unsafe(no_mangle)]
extern "C" fn load() {
    let load = || {
        let [detector, reader, settings] = INPUTS.take().try_into().map_err(|_| "three inputs are needed")?;
        let detector = (!detector.is_empty()).then(|| Named::load(detector, "det/inference.onnx")).transpose()?;
        let reader = Named::load(reader, "rec/inference.onnx")?;
        let alphabet = match reader.0.metadata().get("character") {
            Some(lines) => Alphabet::of_lines(lines),
            None if settings.is_empty() => return Err("rec/inference.yml is missing".to_owned()),
            None => Alphabet::of_settings(&String::from_utf8_lossy(&settings))?,
        };
        MODELS.set(Some(Recognizer { detector, reader, alphabet }));
        Ok(String::new())
    };
    reply(load());
}

/// The input is the pixels of the picture that the next calls are about.
#[unsafe(no_mangle)]
extern "C" fn show(width: usize, height: usize) {
    PICTURE.set((width, height, INPUTS.take().pop().unwrap_or_default()));
    reply(Ok(String::new()));
}

/// Answers with a JSON array that has the arguments of `read_line` for each line.
#[unsafe(no_mangle)]
extern "C" fn find_lines() {
    let arguments =
        |Strip { centre, direction, length, height }| [centre.x, centre.y, direction.x, direction.y, length, height];
    reply_about_picture(|models, picture| {
        Ok(format!("{:?}", Vec::from_iter(models.find(picture)?.into_iter().map(arguments))))
    });
}

#[unsafe(no_mangle)]
extern "C" fn read_line(x: f64, y: f64, along_x: f64, along_y: f64, length: f64, height: f64) {
    let strip = Strip { centre: Point::new(x, y), direction: Vec2::new(along_x, along_y), length, height };
    reply_about_picture(|models, picture| Ok(models.read(picture, &strip)?.iter().map(ToString::to_string).collect()));
}

fn reply_about_picture(work: impl FnOnce(&Recognizer<Named>, &Picture<'_>) -> Result<String, String>) {
    reply(MODELS.with_borrow(|models| {
        let models = models.as_ref().ok_or("no models are loaded")?;
        PICTURE.with_borrow(|&(width, height, ref rgba)| work(models, &Picture { width, height, rgba }))
    }));
}
