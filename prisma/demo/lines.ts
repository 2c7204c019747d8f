/** In English and in Spanish. */
export type Words = readonly [string, string];

export interface DemoLine {
  readonly name: Words;
  readonly dailyTarget: number;
  /** A name, a standard time in seconds, and predecessors by their place in the list, from 1. */
  readonly tasks: readonly (readonly [Words, number, ...number[]])[];
  /** Each home worker's pace against the standard time, and the tasks for which they have none. */
  readonly crew: Readonly<Record<string, readonly [number, ...number[]]>>;
  /** Workers of other lines who have times here too, in the same form. */
  readonly guests: Readonly<Record<string, readonly [number, ...number[]]>>;
  /** For each of these workers, one such task that is only not measured, and so could be learnt. */
  readonly untried: Readonly<Record<string, number>>;
}

/** All invented. The first has the shape of the real case in Miralles et al. (2008). */
export const demoLines: readonly DemoLine[] = [
  {
    name: ['Control boards', 'Placas de control'],
    dailyTarget: 380,
    tasks: [
      [['Unpack board', 'Desembalar placa'], 12],
      [['Insert resistors', 'Insertar resistencias'], 28, 1],
      [['Insert capacitors', 'Insertar condensadores'], 24, 1],
      [['Insert relay', 'Insertar relé'], 14, 1],
      [['Solder components', 'Soldar componentes'], 38, 2, 3, 4],
      [['Trim leads', 'Cortar patillas'], 18, 5],
      [['Strip wires', 'Pelar cables'], 20],
      [['Crimp terminals', 'Crimpar terminales'], 26, 7],
      [['Connect wires', 'Conectar cables'], 22, 6, 8],
      [['Fit seal', 'Colocar junta'], 15],
      [['Fit switch', 'Montar interruptor'], 19, 10],
      [['Place board in case', 'Colocar placa en carcasa'], 16, 9, 11],
      [['Test circuit', 'Probar circuito'], 30, 12],
      [['Screw on lid', 'Atornillar tapa'], 27, 13],
      [['Stick label', 'Pegar etiqueta'], 10, 12],
      [['Fold box', 'Plegar caja'], 14],
      [['Pack unit', 'Embalar unidad'], 17, 14, 15, 16],
      [['Close box', 'Cerrar caja'], 11, 17, 16, 15],
    ],
    crew: {
      'Amparo Soler': [1, 8, 14],
      'Bruno Vidal': [1.25, 5, 13, 2, 9],
      'Carmen Ferrer': [0.9, 16, 14],
      'Dani Ortega': [1.6, 5, 2, 3, 13, 8],
      'Elena Roig': [1.1, 5, 7, 8],
      'Fermín Blasco': [1.35, 5, 6, 9, 13, 15],
      'Gloria Marín': [1.05, 5, 10, 11, 4],
    },
    guests: {
      'Hugo Pastor': [1.2, 13, 8],
      'Óscar Llorens': [1.3, 5, 2, 3],
      'Teresa Gil': [1.15, 5, 9],
    },
    untried: { 'Gloria Marín': 5, 'Elena Roig': 8, 'Bruno Vidal': 13 },
  },
  {
    name: ['Desk lamps', 'Lámparas de mesa'],
    dailyTarget: 400,
    tasks: [
      [['Weight the base', 'Lastrar la base'], 22],
      [['Stick felt pad', 'Pegar fieltro'], 14, 1],
      [['Fit arm', 'Montar brazo'], 30, 1],
      [['Thread cable', 'Pasar cable'], 26, 3],
      [['Wire socket', 'Cablear portalámparas'], 36, 4],
      [['Fit plug', 'Montar enchufe'], 28, 4],
      [['Fit shade', 'Montar pantalla'], 18, 5],
      [['Test lamp', 'Probar lámpara'], 16, 5, 6],
      [['Wrap lamp', 'Envolver lámpara'], 20, 2, 7, 8],
      [['Box lamp', 'Encajar lámpara'], 18, 9],
    ],
    crew: {
      'Hugo Pastor': [0.95],
      'Inés Navarro': [1.2, 5],
      'Jordi Climent': [1.4, 5, 6, 8],
      'Lola Esteve': [1.1, 3],
      'Marcos Peris': [1.3, 4, 5],
    },
    guests: { 'Elena Roig': [1.2, 6], 'Nuria Sanz': [1.15], 'Vicente Mora': [1.3, 5] },
    untried: { 'Inés Navarro': 5 },
  },
  {
    name: ['First-aid kits', 'Botiquines'],
    dailyTarget: 620,
    tasks: [
      [['Open case', 'Abrir estuche'], 8],
      [['Count plasters', 'Contar tiritas'], 24],
      [['Bag plasters', 'Embolsar tiritas'], 14, 2],
      [['Roll bandages', 'Enrollar vendas'], 26],
      [['Fill case', 'Llenar estuche'], 22, 1, 3, 4],
      [['Add leaflet', 'Añadir folleto'], 7, 1],
      [['Weigh kit', 'Pesar botiquín'], 12, 5, 6],
      [['Seal kit', 'Precintar botiquín'], 16, 7],
      [['Print date', 'Marcar fecha'], 10, 8],
    ],
    crew: {
      'Nuria Sanz': [1],
      'Óscar Llorens': [1.1, 4],
      'Paula Ribes': [1.45, 2, 7],
      'Quique Alonso': [1.25, 9],
      'Rosa Ibáñez': [1.3, 2, 8],
    },
    guests: { 'Lola Esteve': [1.2], 'Yolanda Cano': [1.2, 7] },
    untried: { 'Rosa Ibáñez': 2 },
  },
  {
    name: ['Gift boxes', 'Cajas de regalo'],
    dailyTarget: 520,
    tasks: [
      [['Fold carton', 'Plegar cartón'], 18],
      [['Line with paper', 'Forrar con papel'], 16, 1],
      [['Wrap soap', 'Envolver jabón'], 24],
      [['Label jar', 'Etiquetar tarro'], 15],
      [['Arrange items', 'Colocar productos'], 22, 2, 3, 4],
      [['Add card', 'Añadir tarjeta'], 8, 5],
      [['Tie ribbon', 'Atar lazo'], 28, 6],
      [['Stack on pallet', 'Apilar en palé'], 10, 7],
    ],
    crew: {
      'Sergio Calvo': [1.2, 7],
      'Teresa Gil': [1],
      'Úrsula Beltrán': [1.35, 7, 8],
      'Vicente Mora': [1.15, 7, 3],
    },
    guests: { 'Rosa Ibáñez': [1.25], 'Gloria Marín': [1.1, 8] },
    untried: { 'Sergio Calvo': 7 },
  },
  {
    name: ['Screw packs', 'Bolsas de tornillería'],
    dailyTarget: 800,
    tasks: [
      [['Count screws', 'Contar tornillos'], 20],
      [['Count plugs', 'Contar tacos'], 16],
      [['Fill bag', 'Llenar bolsa'], 12, 1, 2],
      [['Add key', 'Añadir llave'], 6, 3],
      [['Check weight', 'Comprobar peso'], 10, 4],
      [['Heat-seal bag', 'Termosellar bolsa'], 14, 5],
      [['Staple header', 'Grapar cartela'], 12, 6],
    ],
    crew: {
      'Xavi Domingo': [1.1],
      'Yolanda Cano': [1.05, 7],
      'Zoe Requena': [1.4, 1, 6],
      'Adrián Tormo': [1.25, 5],
    },
    guests: { 'Quique Alonso': [1.2, 6], 'Marcos Peris': [1.3] },
    untried: { 'Adrián Tormo': 5 },
  },
];
