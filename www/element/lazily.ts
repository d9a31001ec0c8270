export { lazily } from '../assets/lazily.js';
