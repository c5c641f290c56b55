# The trade's labels, beyond those that each field declares. A label matches when it has exactly the same words, in
# any order, after the spellings below are made uniform. "{a|b|}" stands for a, b or nothing.
format: 1

spellings:
  number: ["no", nr, num, qty, q ty, quantity, count, "#", anzahl]
  diameter: [dia, diam, ø, ⌀]
  center: [centre, ctr, cntr]
  distance: [dist]
  minimum: [min, minimal]
  maximum: [max, maxi]
  continuous: [cont, contin]
  allowable: [allow, allowed, permissible, permitted, admissible, allowbl]
  variation: [var]
  actual: [act, achieved, calculated, calc, computed]
  required: [reqd, req d, req, requirement, requested, specified]
  offered: [offer, proposed, proposal, quoted, guaranteed]
  normal: [norm]
  nominal: [nom]
  temperature: [temp]
  pressure: [press]
  equipment: [equip, eqpt, machine]
  manufacturer: [mfr, mfg, manuf, maker, make, fabricator, oem]
  vendor: [supplier, bidder, seller, tenderer]
  purchaser: [buyer, customer, client]
  tooth: [teeth]
  gearing: [toothing]
  gearbox: [gear unit, gear box, gear drive, gear set, gearset, getriebe]
  wheel: [gear wheel, bull gear, bullgear, gearwheel, gear rim, bull wheel, main gear, rad, roue, ruota, rueda]
  pinion: [pin, ritzel, pignon, pignone, pinon]
  highspeed: [high speed shaft, high speed, hs shaft, hss, hs, h s]
  lowspeed: [low speed shaft, low speed, ls shaft, lss, ls, l s]
  output: [out]
  input speed: [speed in, rpm in, input rpm, n in]
  output speed: [speed out, rpm out, output rpm, n out]
  face width: [facewidth, face length]
  effective: [eff, active, usable]
  mechanical efficiency: [mech eff, mechanical eff]
  mechanical: [mech]
  hardening: [hardened]
  oil: [lube oil, lubricating oil, lubrication oil, lube, lubricant]
  sound: [noise, sound pressure]
  sound level: [spl]
  weight: [mass]
  material: [matl, mat l, moc, material of construction]
  geometry: [geom]
  angle: [ang]
  velocity: [vel]
  helice: [helixe, helixes]
  diametral: [diametrical]
  treatment: [treat]
  center distance: [c/c distance, ctc distance, centerline distance, centreline distance, center line distance, centre line distance]
  1 m: [1m, 1 metre, 1 meter, 3 ft]
  # Here the order of the words, or one that is otherwise ignored, decides.
  diametral pitch: [dia pitch]
  driver: [driven by, prime mover]
  tag: [unit no]
  vendor name: [manufactured by, offered by]
  design standard: [designed to, rated to, built to]
  module: [modulus]
  pitch diameter: [pd, pitch circle diameter, pitch circle dia]
  outside diameter: [od]
  helix: [helical]
  bearing: [brg]
  coupling: [cplg]
  standard: [std]
  revision: [rev]
  service factor: [sf, s f]
  speed: [revolution, rotational speed]
  power: [pwr, horsepower]
  approximate: [approx, estimated, est, expected, anticipated, predicted]
  probe: [detector, transducer]
  sensor: [rtd, thermocouple]
  ld: [l/d]
  bd: [b/d, f/d]
  sulfur: [sulphur]
  witness: [witnessed]
  observed: [observe]
  including: [incl, inclusive]
  excluding: [excl, without, w/o]

# Left out of every label.
ignored: [of, the, for, at, to, by, in, "on", and, a, an, per, from, de, du, des, la, di, del, der]
# Left out where a label does not match with them.
optional: [gear, gearbox, gearing, tooth, rated, nominal, design, actual, offered, stated, approximate, api, value, unit]

# Words that qualify another label, beside it or above its column. The first list may be passed over where the label
# does not match with them; the second never.
qualifiers: [pinion, gear, wheel, highspeed, lowspeed, rated, nominal, normal, design, actual, offered, required,
             purchaser, vendor, manufacturer, data, value, si, us, metric, imperial, unit, operating, shaft, stage]
strict_qualifiers: [minimum, maximum, allowable, limit, input, output, witness, observed, log, test, "yes", dry, wet, bulb,
                    total, each, helix, trip, core, surface, case, continuous]

# Words that change what a label means, and so are never taken for its translation.
narrowing: [gross, overall, including, transverse, tolerance, previous, future, old, alternative, optional, estimate, range,
            outlet, drain, return, alarm, shutdown, start, startup, peak, idle, turndown, half, one, side, cold, hot]

# Headings of the columns of a list.
columns:
  label: [description, parameter, item, designation, characteristic, property, name, label, feature, attribute, field,
          item description, bezeichnung, benennung, technical data]
  key: [field name, path, key]
  value: [value, data, entry, figure, wert, valeur, valore, valor, answer]
  unit: [unit, uom, unit measure, unit measurement, einheit, unite, unita, unidad, dimension, dim]
  skip: [row, line, line number, number, pos, position, item number, sl number, sr number, s number, clause, ref, reference,
         paragraph, para, api ref, api clause, api paragraph, api para, symbol, sym, filled, needed, revision, hint]
  remark: [note, remark, comment, bemerkung]

# Headings of the purchaser's and the vendor's column, where the two stand side by side.
parties:
  Required: ["{purchaser|owner|company|project|enquiry|inquiry|tender|} {required|specification|spec|data|input}", purchaser,
             requisition, enquiry, inquiry, required value, as required, "{be|} filled purchaser"]
  Offered: ["{vendor|manufacturer} {response|reply|offered|data|confirmation|compliance|input|specification|fill|specify|}",
            "{be|} filled {vendor|manufacturer}", "{as|} offered", offered value, bid, response, reply, quotation]

# Words in a heading that say whose data stand under it. "context" completes the labels below; under "elsewhere"
# the labels in "generic" mean another machine, and under "not_this_unit" nothing is read.
headings:
  context: [motor, driver, turbine, engine, driven, compressor, pump, generator, coupling, radial, journal, axial, thrust, bearing,
            accelerometer, material, oil, lubrication, required, operating, duty, purchaser, ambient, forging, casing, highspeed,
            lowspeed, vibration]
  elsewhere: [motor, driver, turbine, engine, driven, compressor, pump, generator, fan, blower, coupling, radial, journal, axial,
              thrust, bearing, accelerometer, casing, vibration, baseplate, probe, oil, seal, shipping]
  auxiliary: [auxiliary, aux, turning, barring, heater, cooler, filter, console, oil pump, tank, reservoir, accessory, cooling]
  not_this_unit: [reference, existing, alternative, alternate, option, experience, previous, superseded, example, similar]
  plain: [data, condition, general, information, feature, construction, rating, geometry, performance, instrument,
          instrumentation, test, inspection, technical, detail, specification, design, manufacturing, method, site, scope]
generic: [vendor, model, tag, standard, job.serial_number, job.number_required, service.rated_power, service.torque, service.max_torque,
          service.min_service_factor, stated.service_factor, stated.efficiency, stated.power_loss, stated.sound_level,
          stated.inertia, construction.mass, construction.stage_count, stages.stated.ratio, stages.pressure_angle,
          stages.stated.length_ratio, stages.stated.face_ratio, stages.surface_finish, stages.gap, stages.backlash, stages.member.material,
          stages.member.hardness, stages.member.hardening, stages.member.teeth, stages.member.pitch_diameter, stages.member.mass,
          stages.member.outside_diameter, stages.helix, direction, arrangement]

# Under an "auxiliary" heading, such as "Turning gear" or "Oil cooler", these too mean that equipment.
auxiliary: [service.input_speed, service.output_speed, service.driver, service.driver_power, service.driven_power, high_speed,
            low_speed, lubrication.inlet_temperature]

# Given without "pinion" or "gear", these hold for both; given without a stage, for every stage.
shared: [stages.member.material, stages.member.hardening, stages.member.hardness, stages.member.core_hardness,
         stages.member.case_depth, stages.member.material_grade, stages.member.material_quality, stages.member.bearing.type,
         stages.helix, stages.pressure_angle, stages.surface_finish, stages.finishing, stages.generating, stages.accuracy_grade,
         stages.agma_quality]

# A symbol is a label only on its own, and may follow a label.
symbols:
  stages.center_distance: [a, aw, cd]
  stages.net_face_width: [b, fw]
  stages.normal_module: [mn, m, mod]
  stages.normal_diametral_pitch: [pnd, ndp, dp]
  stages.helix_angle: [β, beta, ψ]
  stages.pressure_angle: [α, αn, alpha, φn]
  stages.stated.pitch_line_velocity: [v, "v'", vt]
  stages.stated.ratio: [i, u]
  stages.stated.tangential_load: [wt, ft]
  stages.stated.k_factor: [k]
  stages.stated.allowable_k_factor: [ka]
  stages.stated.material_index: [im]
  stages.surface_finish: [ra]
  stages.member.teeth: [z]
  stages.pinion.teeth: [z1, zp]
  stages.gear.teeth: [z2, zg]
  stages.pinion.pitch_diameter: [d1, dw1]
  stages.gear.pitch_diameter: [d2, dw2]
  stages.pinion.profile_shift: [x1]
  stages.gear.profile_shift: [x2]
  stages.member.geometry_factor: [j]
  stages.member.pitch_diameter: [d, dw]
  service.rated_power: [p, pg]
  service.input_speed: [n1]
  service.output_speed: [n2]
  none: [st, s, f, n, x, t, r, η, γ, l]

# Besides the paths of fields: "member" stands for pinion or gear; "type" is a cell that may name the helix, the direction
# and the arrangement; "high_speed" and "low_speed" are shaft speeds; "helix_width" is the face of one of two helices;
# "agma_factor" is the stated service factor unless the sheet names another standard.
labels:
  tag: ["{tag|item|equipment|equipment tag|item tag|unit tag|gearbox tag} {number|id}", "{equipment|item|unit|gearbox|} tag", "{unit|gearbox} id", ref, item]
  vendor: ["{vendor|manufacturer} {name|}", hersteller, lieferant, fabricant, constructeur, costruttore, fabricante]
  model: ["{model|frame|gearbox|gear|unit} {size|designation}", model type, type designation, type size, gearbox model number]
  revision: ["{|document|bid|quotation|sheet|data sheet} revision {number|}"]
  standard: ["{applicable|design|governing|rating|gear|} {standard|code|specification}",
             "{designed|rated} {according|} standard", according, accordance with, norme, design according, standard applied,
             applicable code standard]
  units: [unit measurement, unit measure]
  type: ["{|gear|gearbox|unit|tooth|gearing|mesh|helix} type", "{gear|gearbox} {configuration|design|kind}", configuration,
         gearing, tooth form, verzahnung, verzahnungsart, bauart, denture, helix, "single {or|} double helix", tooth system,
         tooth design]
  direction: [speed increaser reducer, increaser reducer, function, speed change]
  deviations: ["{|technical|list|declared|vendor} {deviation|exception}", "{deviation|exception} {comment|clarification|standard|specification}",
               deviation exception, abweichungen]
  job.client: [end user, owner]
  job.plant: [project]
  job.service: [application, duty]
  job.number_required: [number required, number unit]
  job.order_number: [p o number, po number]
  job.quotation_number: [quote number, quotation, our ref, our reference]
  job.notes: [note, remark]

  service.driver: ["{driver|prime mover|driving equipment} {type|}", antriebsmaschine, antrieb, machine motrice,
                   driver equipment, driving unit]
  service.driven: ["driven {equipment|unit|} {type|}", arbeitsmaschine, machine entrainee]
  service.driver_power: ["{driver|motor|turbine|engine} {|rated|nameplate} {power|rating}", motor nameplate, motor rated output, motorleistung]
  service.driver_max_power: ["{driver|motor|turbine} maximum power"]
  service.driven_power: ["{driven|driven equipment|compressor|pump} {|normal|absorbed} power"]
  service.driven_max_power: ["{driven|driven equipment|compressor|pump} maximum power"]
  service.rated_power: ["{|rated|transmitted|transmission|design|nominal|rated transmitted} power", power rating,
                        power be transmitted, leistung, nennleistung, ubertragungsleistung, "puissance {|nominale|transmise}",
                        "potenza {|nominale}", "potencia {|nominal}", "{rated input|continuous} power"]
  service.torque: [torque maximum continuous speed]
  service.input_speed: ["{input|driver|motor|turbine|engine|drive} {shaft|} speed", antriebsdrehzahl, eingangsdrehzahl,
                        vitesse d entree, vitesse entree, velocita ingresso, velocidad de entrada, "driving {shaft|} speed",
                        motor full load speed]
  service.output_speed: ["{output|driven|driven equipment|compressor|pump|generator} {shaft|} speed", abtriebsdrehzahl,
                         ausgangsdrehzahl, vitesse de sortie, vitesse sortie, velocita uscita, velocidad de salida,
                         "{exact output|fan|blower} speed"]
  high_speed: ["{pinion|highspeed} {shaft|} speed"]
  low_speed: ["{wheel|lowspeed|gear} {shaft|} speed"]
  service.ratio_tolerance: ["{allowable|} {|gear} ratio {variation|tolerance|deviation}", speed tolerance]
  service.max_continuous_speed: [mcos, maximum continuous operating speed]
  service.min_service_factor: ["{minimum|required|minimum required|purchaser|operating|duty} service factor", mindestbetriebsfaktor]
  service.max_sound_level: ["{maximum|allowable|maximum allowable|required|maximum required} sound {level|level 1 m|}", "sound {level|} limit"]
  service.hours_per_year: ["{operating|running|} hour year", annual operating hour]
  service.energy_price: ["{energy|electricity} {price|cost} {kwh|}"]
  service.currency: [currency]
  installation.max_ambient: [maximum ambient, "{ambient temperature|} maximum dry bulb", ambient temperature]
  installation.min_ambient: [minimum ambient, "{ambient temperature|} minimum dry bulb"]
  installation.normal_ambient: ["{ambient temperature|} normal dry bulb"]
  installation.elevation: ["site {elevation|altitude}"]

  stated.service_factor: ["{|actual|offered|api} service factor", betriebsfaktor, facteur de service, fattore di servizio,
                          "service factor {provided|resulting|available|effective}"]
  agma_factor: ["agma {6010|6011|} service factor"]
  stated.mechanical_rating: [mechanical power rating, mechanical capacity]
  stated.power_loss: ["{|total|full load} {power|hp|} loss", verlustleistung, "{power|} loss {load|100 load}",
                      "{mechanical|friction} loss"]
  stated.efficiency: ["{full load|overall} efficiency", wirkungsgrad, rendement, rendimento, "efficiency {power|load|100 load}"]
  stated.sound_level: ["{approximate|} sound {level|}", "sound level 1 m", schalldruckpegel]
  stated.inertia: ["{wr2|wk2|inertia|moment inertia} referred lowspeed"]
  construction.stage_count: [number stage, stage]
  construction.mass: ["{|gearbox|total|unit|dry|total gearbox|net} weight", gewicht]
  construction.casing_material: ["{casing|housing} material"]
  construction.casing: ["{casing|housing} {type|construction|design}"]
  construction.seals: ["{|oil|shaft} seal type", shaft seal]
  construction.records_kept: ["{quality|qa} record {retention|kept|}"]

  stages.center_distance: ["{operating|working|} center distance", "{shaft|} center", shaft center distance, axial distance,
                           achsabstand, entraxe, interasse, distancia entre centros, "distance between {center|shaft}",
                           "{shaft|axis} distance"]
  stages.normal_module: [module normal section, normalmodul, modul, "modulo {normale|}", module normal plane]
  stages.normal_diametral_pitch: [normal dp]
  stages.helix_angle: ["helix angle {pitch diameter|pitch circle|reference circle|pitch line}", schragungswinkel,
                       schraegungswinkel, angle d helice, angolo elica, angulo de helice, reference helix angle, helix angle pcd]
  stages.pressure_angle: [eingriffswinkel, normaleingriffswinkel, angle de pression, angolo di pressione]
  stages.net_face_width: ["{net|effective|net effective|total net|total effective} {face width|face|tooth width}", tooth width,
                          face, "{|net} face width excluding gap", "{|net} face width both helice", zahnbreite,
                          largeur de denture, larghezza fascia, "{working|contact|common|engaged} face width"]
  helix_width: ["{|net|effective} face width {|each|one} helix"]
  stages.gap: ["{helix|apex|center|central} {gap|groove} {width|}", gap width between helice, groove width,
               "{gap|space|distance} between {two|} helice"]
  stages.surface_finish: ["{|tooth|flank|tooth flank} {surface|} {finish|roughness}", flankenrauheit]
  stages.accuracy_grade: ["{|tooth|gear} {accuracy|quality} {grade|class|} iso {1328|1328 1|}", "iso {1328|1328 1} {grade|class}", accuracy grade]
  stages.agma_quality: ["agma {quality class|q number|accuracy}"]
  stages.finishing: ["tooth {finishing|finished} {process|method|}"]
  stages.generating: ["tooth generated process"]
  stages.stated.ratio: ["{speed|transmission|gear|reduction|tooth|exact} ratio", "{speed|} {increasing|reducing|increase|step up} ratio", ubersetzung, uebersetzung, rapport, rapporto, relacion]
  stages.stated.pitch_line_velocity: ["{pitch line|pitchline|peripheral|circumferential|pitch circle} {velocity|speed}",
                                      umfangsgeschwindigkeit, "{pitch|tangential} velocity"]
  stages.stated.tangential_load: ["{transmitted|} {tangential|circumferential} {load|force}", umfangskraft, transmitted load,
                                  peripheral force]
  stages.stated.k_factor: ["{k factor|pitting index|k factor pitting index|k pitting index|k value}", actual k,
                           operating k factor]
  stages.stated.allowable_k_factor: ["{allowable|limit} {k|k factor|pitting index|k factor pitting index|k pitting index|k value}",
                                     "maximum {allowable|} k factor"]
  stages.stated.length_ratio: ["{|pinion} ld {ratio|}", "pinion length diameter ratio", "ld {ratio|} including gap"]
  stages.stated.face_ratio: ["{|pinion} bd {ratio|}", face width diameter ratio]
  stages.stated.pinion_bending_stress: ["pinion bending stress {number|}"]
  stages.stated.gear_bending_stress: ["{gear|wheel} bending stress {number|}"]
  stages.stated.allowable_bending_stress: ["{|pinion} allowable bending stress {number|}"]
  stages.stated.allowable_gear_bending_stress: ["{gear|wheel} allowable bending stress {number|}"]
  stages.stated.line_of_action: [length line action]
  stages.member.teeth: [tooth number, zahnezahl, zaehnezahl, nombre de dents, numero denti, numero de dientes]
  stages.member.pitch_diameter: ["{operating|working|reference} {pitch|} diameter", pcd, teilkreisdurchmesser, diametre primitif]
  stages.member.material: ["{steel|material} {grade|specification|type}", "material {hardness|heat treatment|hardening}",
                           werkstoff, matiere, materiau, materiale, "material {spec|designation}", alloy]
  stages.member.hardening: ["{|surface|tooth} hardening {method|process|type|}", heat treatment method, warmebehandlung,
                            traitement thermique, "{surface|} treatment"]
  stages.member.hardness: ["{minimum|required|} {|surface|flank|case|tooth surface|tooth flank} hardness", harte, haerte,
                           oberflachenharte, durete, durezza, dureza, "{rockwell|brinell|range} hardness"]
  stages.member.case_depth: ["{effective|} case {hardening|} depth", chd]
  stages.member.geometry_factor: ["{agma|bending|agma bending|} geometry factor {j|}"]
  stages.member.attachment: ["{|shaft} {attachment|fit|mounting|connection} {method|}", shaft, rim attachment, construction,
                             fixing, fixation]
  stages.member.profile_shift: ["{profile shift|addendum modification} {coefficient|factor}"]
  stages.member.bearing.type: ["{radial|journal|} bearing type", "{radial|journal} bearing"]
  stages.member.bearing.diameter: ["{radial|journal} bearing diameter"]
  stages.member.bearing.length: ["{radial|journal} bearing {length|width}"]
  stages.member.bearing.loading: ["{radial|journal|} bearing {loading|specific load|unit load}"]
  stages.member.bearing.clearance: ["{radial|journal|} bearing clearance {minimum maximum|}"]
  stages.member.bearing.span: ["{radial|journal} bearing span"]

  bearings.radial_type: [journal bearing, bearing type]
  bearings.thrust_type: ["{axial|thrust} bearing {type|}"]
  bearings.internal_thrust: [int thrust load]
  bearings.external_thrust: [ext thrust load]
  lubrication.oil_grade: ["oil {|iso|iso vg|vg|grade iso vg|viscosity iso vg|iso grade}", viscosity grade, iso vg, olsorte,
                          schmierol, "{oil|} viscosity class", recommended oil]
  lubrication.inlet_temperature: ["{|maximum} {oil|lubrication} {inlet|supply|feed} temperature", oleintrittstemperatur]
  lubrication.oil_viscosity: [oil viscosity]
  lubrication.method: ["lubrication {type|system}", lubricating method]
  lubrication.oil_pressure: ["{oil|lubrication} {inlet|supply|feed} pressure", oldruck]
  lubrication.oil_flow: ["{|total|required} oil {flow|flow rate|consumption|quantity|demand}", olmenge,
                         "oil {supply|inlet|volume} flow"]
  lubrication.min_startup_temperature: [minimum start up oil temperature]
  instruments.radial_probes: ["{number|total|total number|} radial {|vibration|shaft vibration|proximity} probe",
                              "radial {vibration|} total number", "{number|} x y probe",
                              "{number|} radial {shaft|} vibration sensor"]
  instruments.probes_per_bearing: ["radial {vibration|} {probe|} number each {shaft|} bearing"]
  instruments.axial_probes: ["{number|total|total number|} {axial|thrust} {|position|displacement|vibration} probe",
                             "axial {vibration|} {total number|number required}",
                             "{number|} axial {position sensor|proximity probe}"]
  instruments.accelerometers: ["{number|total number|number required|} {casing|housing|} accelerometer",
                               "{number|} {casing|} acceleration {sensor|probe}"]
  instruments.temperature_sensors: ["{number|total|} bearing {|metal} {temperature|} {sensor|probe}", number temperature sensor,
                                    "{number|} bearing temperature element", "{number|} {embedded|pt100} sensor"]
  instruments.thermometers: [mercury thermometer]
  instruments.radial.manufacturer: [radial manufacturer]
  instruments.axial.manufacturer: [axial manufacturer]
  instruments.acceleration.manufacturer: [accelerometer manufacturer]
  tests.mechanical_run: ["{mechanical|no load|no load mechanical} {run|running} {test|}", full speed no load]
  tests.run_duration: ["{mechanical run|no load run|no load|run|mechanical running} {test|} duration"]
  tests.load: ["full speed {full|part} load {test|}"]
