import workerpool from 'workerpool';
import { answer } from './answers.js';

workerpool.worker({ answer });
