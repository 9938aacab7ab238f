import { mount } from 'svelte';
import App from './App.svelte';
import './style/base.css';

document.getElementById('unstarted')?.remove();
mount(App, { target: document.body });
