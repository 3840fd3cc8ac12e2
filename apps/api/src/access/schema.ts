import './person.ts';
