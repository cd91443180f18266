// Generated from openapi/openapi.json by `make generate`. Do not edit.
export interface components {
    schemas: {
        /** @description The areas between a drawn torque curve and its mean line. */
        AreasDiagram: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "areas";
            /** @description The areas in order, in drawing units squared: positive above the line, negative below. */
            areas: components["schemas"]["RatioValue"][];
            /** @description Torque per drawing unit; needs angle_scale. Default unit: N*m. Valid: over 0 N*m. */
            torque_scale?: components["schemas"]["QuantityValue"] | null;
            /** @description Crank angle per drawing unit. Default unit: deg. Valid: over 0 deg. */
            angle_scale?: components["schemas"]["QuantityValue"] | null;
            /** @description Energy per drawing unit squared, in place of the other two scales. Default unit: J. Valid: over 0 J. */
            energy_scale?: components["schemas"]["QuantityValue"] | null;
            /** @description Mean power of the whole engine. Default unit: kW. Valid: over 0 kW. */
            power?: components["schemas"]["QuantityValue"] | null;
            /** @description Crank angle after which the diagram repeats. Default unit: deg. Valid: over 0 and at most 36000 deg. */
            cycle_angle?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description The areas between a drawn torque curve and its mean line. */
        AreasDiagramEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "areas";
            /** @description The areas in order, in drawing units squared: positive above the line, negative below. */
            areas: number[];
            /** @description Torque per drawing unit; needs angle_scale. Default unit: N*m. Valid: over 0 N*m. */
            torque_scale?: components["schemas"]["Quantity"] | null;
            /** @description Crank angle per drawing unit. Default unit: deg. Valid: over 0 deg. */
            angle_scale?: components["schemas"]["Quantity"] | null;
            /** @description Energy per drawing unit squared, in place of the other two scales. Default unit: J. Valid: over 0 J. */
            energy_scale?: components["schemas"]["Quantity"] | null;
            /** @description Mean power of the whole engine. Default unit: kW. Valid: over 0 kW. */
            power?: components["schemas"]["Quantity"] | null;
            /** @description Crank angle after which the diagram repeats. Default unit: deg. Valid: over 0 and at most 36000 deg. */
            cycle_angle?: components["schemas"]["Quantity"] | null;
        };
        /** @description A value that the caller did not give. */
        Assumption: {
            /** @description The input, dotted where it is nested. */
            field: string;
            /** @description The value that was taken. */
            value: unknown;
            /** @description Where the value comes from. */
            reason: string;
        };
        /** @description What shakes the frame over one turn: the residual, secondary and fourth orders together. */
        BalanceCurves: {
            /** @description Crank angle from cylinder 1's top dead centre. */
            angle: components["schemas"]["Curve"];
            /** @description Force along x. */
            force_x: components["schemas"]["Curve"];
            /** @description Force along y. */
            force_y: components["schemas"]["Curve"];
            /** @description Couple of the x forces. */
            couple_x: components["schemas"]["Curve"];
            /** @description Couple of the y forces. */
            couple_y: components["schemas"]["Curve"];
        };
        BalanceLayout: ("single" | "inline-2" | "inline-3" | "inline-4" | "inline-5" | "inline-6" | "inline-8" | "inline" | "v-twin-90" | "v6-60" | "v8-crossplane" | "v8-flatplane" | "v12-60" | "boxer-2" | "boxer-4" | "boxer-6") | components["schemas"]["VeeLayout"] | components["schemas"]["RadialLayout"] | components["schemas"]["WeightedLayout"];
        /** @description An engine's moving masses, and how much of them to counterweight. */
        BalanceRequest: {
            /** @description Twice the crank radius. Default unit: mm. Valid: over 0 mm. */
            stroke: components["schemas"]["QuantityValue"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: over 0 mm. */
            rod_length: components["schemas"]["QuantityValue"];
            /** @description Speed of the crankshaft. Default unit: rpm. Valid: over 0 rpm. */
            speed: components["schemas"]["QuantityValue"];
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @default 4
             */
            strokes_per_cycle?: (2 | 4) | null;
            /**
             * @description How the cylinders and throws are arranged. An inline crank is built to suit the firing, and `inline` takes its count from firing_order or firing_angles. Default: single.
             * @default single
             */
            layout?: components["schemas"]["BalanceLayout"] | null;
            /** @description In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's, by number. Default unit: deg. */
            firing_angles?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"]) | null;
            /** @description Cylinder numbers, from 1, in the order in which they fire. Default: the layout's usual order. */
            firing_order?: components["schemas"]["CountValue"][] | null;
            /** @description Between neighbouring cylinders of one bank. Required wherever a position depends on it. Default unit: mm. Valid: over 0 mm. */
            cylinder_pitch?: components["schemas"]["QuantityValue"] | null;
            /** @description How far along the shaft each even cylinder lies beyond the odd one before it. Default unit: mm. Valid: at least 0 mm. Default: 0 on shared throws, half of cylinder_pitch on own throws. */
            bank_offset?: components["schemas"]["QuantityValue"] | null;
            /** @description For each cylinder: the piston and the rod's small-end share. Default unit: kg. Valid: at least 0 kg. */
            reciprocating_mass: components["schemas"]["QuantityValue"];
            /**
             * @description For each cylinder, at the crank radius: the rod's big-end share, and the throw's own unbalance if that is to be counterweighted. Default unit: kg. Valid: at least 0 kg. Default: 0 kg.
             * @default 0
             */
            rotating_mass?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Further masses that turn with the crankshaft. Default: [].
             * @default []
             */
            extra_masses?: components["schemas"]["ExtraMass"][] | null;
            /**
             * @description Share of each reciprocating mass that is counterweighted. Valid: 0 to 1. Default: 0.5.
             * @default 0.5
             */
            balance_factor?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Share of each rotating and extra mass that is counterweighted. Valid: 0 to 1. Default: 1.
             * @default 1
             */
            rotating_balance?: components["schemas"]["RatioValue"] | null;
            /** @description From the shaft's axis to a counterweight's centre of mass. Default unit: mm. Valid: over 0 mm. Default: the crank radius. */
            counterweight_radius?: components["schemas"]["QuantityValue"] | null;
            /** @description Two places along the shaft to gather the counterweights in, such as the end webs or a locomotive's wheels. Default unit: mm. */
            balance_planes?: components["schemas"]["QuantityValue"][] | null;
            /** @description The place along the shaft about which couples are taken. Default unit: mm. Default: midway between the outermost cylinders. */
            reference_position?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description The piston's motion: exact, or the first two terms of its series. Default: exact.
             * @default exact
             */
            kinematics?: ("exact" | "two_term") | null;
            /** @description Static load on one wheel or mount, to check the hammer blow against. Default unit: N. Valid: over 0 N. */
            wheel_load?: components["schemas"]["QuantityValue"] | null;
            /** @description A position at which to give the residual force. Default unit: deg. */
            crank_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Samples in each curve, ends included. Valid: 2 to 7201. Default: 361.
             * @default 361
             */
            curve_points?: components["schemas"]["CountValue"] | null;
        };
        /** @description An engine's moving masses, and how much of them to counterweight. */
        BalanceRequestEcho: {
            /** @description Twice the crank radius. Default unit: mm. Valid: over 0 mm. */
            stroke: components["schemas"]["Quantity"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: over 0 mm. */
            rod_length: components["schemas"]["Quantity"];
            /** @description Speed of the crankshaft. Default unit: rpm. Valid: over 0 rpm. */
            speed: components["schemas"]["Quantity"];
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @enum {integer}
             */
            strokes_per_cycle: 2 | 4;
            /** @description How the cylinders and throws are arranged. An inline crank is built to suit the firing, and `inline` takes its count from firing_order or firing_angles. Default: single. */
            layout: ("single" | "inline-2" | "inline-3" | "inline-4" | "inline-5" | "inline-6" | "inline-8" | "inline" | "v-twin-90" | "v6-60" | "v8-crossplane" | "v8-flatplane" | "v12-60" | "boxer-2" | "boxer-4" | "boxer-6") | components["schemas"]["VeeLayoutEcho"] | components["schemas"]["RadialLayoutEcho"] | components["schemas"]["WeightedLayoutEcho"];
            /** @description In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's, by number. Default unit: deg. */
            firing_angles?: components["schemas"]["Curve"] | null;
            /** @description Cylinder numbers, from 1, in the order in which they fire. Default: the layout's usual order. */
            firing_order?: number[] | null;
            /** @description Between neighbouring cylinders of one bank. Required wherever a position depends on it. Default unit: mm. Valid: over 0 mm. */
            cylinder_pitch?: components["schemas"]["Quantity"] | null;
            /** @description How far along the shaft each even cylinder lies beyond the odd one before it. Default unit: mm. Valid: at least 0 mm. Default: 0 on shared throws, half of cylinder_pitch on own throws. */
            bank_offset?: components["schemas"]["Quantity"] | null;
            /** @description For each cylinder: the piston and the rod's small-end share. Default unit: kg. Valid: at least 0 kg. */
            reciprocating_mass: components["schemas"]["Quantity"];
            /** @description For each cylinder, at the crank radius: the rod's big-end share, and the throw's own unbalance if that is to be counterweighted. Default unit: kg. Valid: at least 0 kg. Default: 0 kg. */
            rotating_mass: components["schemas"]["Quantity"];
            /** @description Further masses that turn with the crankshaft. Default: []. */
            extra_masses: components["schemas"]["ExtraMassEcho"][];
            /** @description Share of each reciprocating mass that is counterweighted. Valid: 0 to 1. Default: 0.5. */
            balance_factor: number;
            /** @description Share of each rotating and extra mass that is counterweighted. Valid: 0 to 1. Default: 1. */
            rotating_balance: number;
            /** @description From the shaft's axis to a counterweight's centre of mass. Default unit: mm. Valid: over 0 mm. Default: the crank radius. */
            counterweight_radius?: components["schemas"]["Quantity"] | null;
            /** @description Two places along the shaft to gather the counterweights in, such as the end webs or a locomotive's wheels. Default unit: mm. */
            balance_planes?: components["schemas"]["Quantity"][] | null;
            /** @description The place along the shaft about which couples are taken. Default unit: mm. Default: midway between the outermost cylinders. */
            reference_position?: components["schemas"]["Quantity"] | null;
            /**
             * @description The piston's motion: exact, or the first two terms of its series. Default: exact.
             * @enum {string}
             */
            kinematics: "exact" | "two_term";
            /** @description Static load on one wheel or mount, to check the hammer blow against. Default unit: N. Valid: over 0 N. */
            wheel_load?: components["schemas"]["Quantity"] | null;
            /** @description A position at which to give the residual force. Default unit: deg. */
            crank_angle?: components["schemas"]["Quantity"] | null;
            /** @description Samples in each curve, ends included. Valid: 2 to 7201. Default: 361. */
            curve_points: number;
        };
        /** @description The answer of `engine/balance`. */
        BalanceResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "engine/balance";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["BalanceRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["BalanceResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description Forces on the frame. x is an inline engine's cylinder axis, or the bisector of two banks. */
        BalanceResults: {
            /** @description Cylinders of the engine. */
            cylinder_count: number;
            /** @description The crank angle at which each cylinder fires, by number. */
            firing_angles: components["schemas"]["Curve"] | null;
            /** @description Cylinder numbers in the order in which they fire. */
            firing_order: number[] | null;
            /** @description From each firing to the next. */
            firing_intervals: components["schemas"]["Curve"] | null;
            /** @description Whether the intervals are equal, within 0.01°. */
            even_firing: boolean | null;
            /** @description One piston's secondary force over its primary force. */
            secondary_coefficient: number;
            /** @description Of the reciprocating parts, at crank speed. */
            primary_force: components["schemas"]["ShakingForce"];
            /** @description Of the reciprocating parts, at twice crank speed. */
            secondary_force: components["schemas"]["ShakingForce"];
            /** @description Of the reciprocating parts, at four times. */
            fourth_order_force: components["schemas"]["ShakingForce"];
            /** @description Of the primary forces. */
            primary_couple: components["schemas"]["ShakingCouple"];
            /** @description Of the secondary forces. */
            secondary_couple: components["schemas"]["ShakingCouple"];
            /** @description Of the fourth-order forces. */
            fourth_order_couple: components["schemas"]["ShakingCouple"];
            /** @description Of the rotating and extra masses, before counterweights. */
            rotating_force: components["schemas"]["Quantity"];
            /** @description Their couple. */
            rotating_couple: components["schemas"]["Quantity"];
            /** @description The cylinders, from number 1. */
            cylinders: components["schemas"]["BalancedCylinder"][];
            /** @description All counterweights together, each in the plane of its own mass. */
            total_counterweight_mass: components["schemas"]["Quantity"];
            /** @description The same counterweights, gathered into the two balance planes. */
            plane_counterweights: components["schemas"]["PlaneCounterweight"][] | null;
            /** @description At crank speed, with every mass and counterweight on. */
            residual_force: components["schemas"]["ShakingForce"];
            /** @description The couple that remains with it. */
            residual_couple: components["schemas"]["ShakingCouple"];
            /** @description The residual force at crank_angle. */
            residual_force_at_angle: components["schemas"]["Vector"] | null;
            /** @description Force of the counterweights for reciprocating mass; with planes, in the worse one. */
            hammer_blow: components["schemas"]["Quantity"];
            /** @description Speed at which the hammer blow equals the wheel load. */
            lift_off_speed: components["schemas"]["Quantity"] | null;
            /** @description Unbalance of a shaft that turns with the crank at twice its speed, to cancel the secondary force. */
            secondary_balancer_forward: components["schemas"]["Quantity"];
            /** @description Unbalance of its partner, which turns the other way. */
            secondary_balancer_reverse: components["schemas"]["Quantity"];
            /** @description Force and couple to plot. */
            curves: components["schemas"]["BalanceCurves"];
        };
        /** @description Where a cylinder lies, and the counterweight opposite its throw. */
        BalancedCylinder: {
            /** @description Direction of its axis, from x. */
            bank_angle: components["schemas"]["Quantity"];
            /** @description How far its throw is ahead of cylinder 1's. */
            throw_angle: components["schemas"]["Quantity"];
            /** @description Its place along the shaft. */
            position: components["schemas"]["Quantity"];
            /** @description At the counterweight radius, in its own plane. */
            counterweight_mass: components["schemas"]["Quantity"];
        };
        /** @description The answer to one calculation of many. */
        BatchAnswer: {
            /** @description The HTTP status that the calculation would have alone. */
            status: number;
            /** @description Its response if that is 200, else why not. */
            body: (components["schemas"]["CylinderResponse"] | components["schemas"]["PistonResponse"] | components["schemas"]["ConnectingRodResponse"] | components["schemas"]["CentreCrankshaftResponse"] | components["schemas"]["SideCrankshaftResponse"] | components["schemas"]["CycleResponse"] | components["schemas"]["BalanceResponse"] | components["schemas"]["ResonatorResponse"] | components["schemas"]["CrankshaftFatigueResponse"] | components["schemas"]["TorsionalVibrationResponse"] | components["schemas"]["JournalBearingResponse"] | components["schemas"]["EngineDesignResponse"] | components["schemas"]["TurningMomentResponse"] | components["schemas"]["FlywheelDesignResponse"] | components["schemas"]["FlywheelEnergyResponse"] | components["schemas"]["PressResponse"] | components["schemas"]["CompressionSpringResponse"] | components["schemas"]["ExtensionSpringResponse"] | components["schemas"]["ConicalSpringResponse"] | components["schemas"]["LeafSpringResponse"] | components["schemas"]["DiscSpringResponse"] | components["schemas"]["SpiralSpringResponse"] | components["schemas"]["ValveResponse"] | components["schemas"]["RockerArmResponse"] | components["schemas"]["CamResponse"] | components["schemas"]["ValveTrainResponse"] | components["schemas"]["SliderCrankResponse"] | components["schemas"]["EquivalentMassesResponse"] | components["schemas"]["FourBarResponse"] | components["schemas"]["LinkageResponse"] | components["schemas"]["EquilibriumResponse"] | components["schemas"]["TrainResponse"] | components["schemas"]["GearboxResponse"] | components["schemas"]["ColumnResponse"] | components["schemas"]["FatigueResponse"] | components["schemas"]["FitResponse"]) | components["schemas"]["Problem"];
        };
        /** @description One calculation of a batch. */
        BatchItem: {
            /**
             * @description The procedure to run.
             * @enum {string}
             */
            procedure: "engine/cylinder" | "engine/piston" | "engine/connecting-rod" | "engine/centre-crankshaft" | "engine/side-crankshaft" | "engine/cycle" | "engine/balance" | "engine/intake-resonator" | "engine/crankshaft-fatigue" | "engine/torsional-vibration" | "engine/journal-bearing" | "engine/design" | "flywheel/turning-moment" | "flywheel/design" | "flywheel/energy" | "flywheel/press" | "springs/compression" | "springs/extension" | "springs/conical" | "springs/leaf" | "springs/disc" | "springs/spiral" | "valve-train/valve" | "valve-train/rocker-arm" | "valve-train/cam" | "valve-train/assembly" | "mechanisms/slider-crank" | "mechanisms/equivalent-masses" | "mechanisms/four-bar" | "mechanisms/linkage" | "mechanisms/equilibrium" | "gears/train" | "gears/gearbox" | "strength/column" | "strength/fatigue" | "strength/fit";
            /** @description Its request. */
            inputs: {
                [key: string]: unknown;
            };
        };
        /** @description Calculations of any procedures, each of which succeeds or fails alone. */
        BatchRequest: {
            /** @description The calculations. */
            items: components["schemas"]["BatchItem"][];
        };
        /** @description The answers of a batch. */
        BatchResponse: {
            /** @description An answer for each, in order. */
            items: components["schemas"]["BatchAnswer"][];
        };
        /** @description A bearing with its own oil, which is cooled through the housing. */
        BathSupply: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "bath";
            /**
             * @description Temperature of the air round the housing. Default unit: degC. Valid: -20 to 200 degC. Default: 20 degC.
             * @default 20
             */
            ambient_temperature?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Heat lost per area of housing and per degree between the film and the air. Default unit: W/(m^2*K). Valid: 1 to 1000 W/(m^2*K). Default: 20 W/(m^2*K).
             * @default 20
             */
            heat_transfer_coefficient?: components["schemas"]["QuantityValue"] | null;
            /** @description Surface of the housing that the air cools. Default unit: mm^2. Valid: 1 to 1000000000 mm^2. Default: 20 × journal_diameter × bearing_length. */
            housing_area?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A bearing with its own oil, which is cooled through the housing. */
        BathSupplyEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "bath";
            /** @description Temperature of the air round the housing. Default unit: degC. Valid: -20 to 200 degC. Default: 20 degC. */
            ambient_temperature: components["schemas"]["Quantity"];
            /** @description Heat lost per area of housing and per degree between the film and the air. Default unit: W/(m^2*K). Valid: 1 to 1000 W/(m^2*K). Default: 20 W/(m^2*K). */
            heat_transfer_coefficient: components["schemas"]["Quantity"];
            /** @description Surface of the housing that the air cools. Default unit: mm^2. Valid: 1 to 1000000000 mm^2. Default: 20 × journal_diameter × bearing_length. */
            housing_area?: components["schemas"]["Quantity"] | null;
        };
        /** @description One line of a bill of materials. */
        BillItem: {
            /** @description What it is, such as `piston_pin`. */
            part: string;
            /** @description How many the engine has. */
            quantity: number;
            /** @description What it is made of: a catalogue's name where the method has one. */
            material: string;
            /** @description Mass of one, estimated from its dimensions. */
            mass: components["schemas"]["Quantity"];
            /** @description Its main dimensions, by name. */
            dimensions: {
                [key: string]: components["schemas"]["Quantity"];
            };
        };
        /** @description The motion of a body through the sweep. */
        BodyCurves: {
            /** @description Name of the body. */
            name: string;
            /** @description Its angle, which runs on past 0 and 360°. */
            angle: components["schemas"]["Curve"];
            /** @description Its angular velocity. */
            angular_velocity: components["schemas"]["Curve"];
            /** @description Its angular acceleration. */
            angular_acceleration: components["schemas"]["Curve"];
        };
        /** @description The motion and the inertia of a moving body. */
        BodyState: {
            /** @description Name of the body. */
            name: string;
            /** @description Angle of its x axis, from 0 to under 360°. */
            angle: components["schemas"]["Quantity"];
            /** @description Its angular velocity. */
            angular_velocity: components["schemas"]["Quantity"];
            /** @description Its angular acceleration. */
            angular_acceleration: components["schemas"]["Quantity"];
            /** @description Names of its points, whose positions are in points. */
            points: string[];
            /** @description Position of its centre of mass. */
            centre: components["schemas"]["Vector"];
            /** @description Acceleration of its centre of mass. */
            centre_acceleration: components["schemas"]["Vector"];
            /** @description Inertia force, −m·a, at the centre of mass. */
            inertia_force: components["schemas"]["Vector"];
            /** @description Inertia couple, −I·α. */
            inertia_couple: components["schemas"]["Quantity"];
            /** @description Distance from the centre of mass to the one force that replaces both. */
            inertia_offset: components["schemas"]["Quantity"] | null;
            /** @description Where the line of that force crosses the body's own x axis. */
            inertia_crossing: components["schemas"]["Quantity"] | null;
        };
        BodySupport: components["schemas"]["PinSupport"] | components["schemas"]["LineSupport"] | components["schemas"]["CoupleSupport"];
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        CamAdopt: {
            /** @description Diameter of the camshaft. Default unit: mm. Valid: over 0 mm. */
            camshaft_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of the cam where it gives no lift. Default unit: mm. Valid: over 0 mm. */
            base_circle_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Width of the cam along the shaft. Default unit: mm. Valid: over 0 mm. */
            cam_width?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        CamAdoptEcho: {
            /** @description Diameter of the camshaft. Default unit: mm. Valid: over 0 mm. */
            camshaft_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Diameter of the cam where it gives no lift. Default unit: mm. Valid: over 0 mm. */
            base_circle_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Width of the cam along the shaft. Default unit: mm. Valid: over 0 mm. */
            cam_width?: components["schemas"]["Quantity"] | null;
        };
        /** @description The motion over a turn, and the cam's shape in its own frame. */
        CamCurves: {
            /** @description Cam angle from the start of the rise. */
            angle: components["schemas"]["Curve"];
            /** @description Lift of the follower. */
            lift: components["schemas"]["Curve"];
            /** @description Velocity of the follower. */
            velocity: components["schemas"]["Curve"];
            /** @description Acceleration of the follower. */
            acceleration: components["schemas"]["Curve"];
            /** @description Signed pressure angle. */
            pressure_angle: components["schemas"]["Curve"];
            /** @description Path of the roller's centre, or of the follower's tip: x. */
            pitch_x: components["schemas"]["Curve"];
            /** @description The same path: y. */
            pitch_y: components["schemas"]["Curve"];
            /** @description The surface to machine: x. */
            profile_x: components["schemas"]["Curve"];
            /** @description The same surface: y. */
            profile_y: components["schemas"]["Curve"];
        };
        /** @description The motion that a cam has to give, and the follower that it drives. */
        CamRequest: {
            /** @description Greatest lift of the follower. Default unit: mm. Valid: over 0 mm. */
            lift: components["schemas"]["QuantityValue"];
            /** @description Speed of the camshaft. Default unit: rpm. Valid: over 0 rpm. */
            cam_speed: components["schemas"]["QuantityValue"];
            /** @description Cam angle of the rise. Default unit: deg. Valid: 5 to 355 deg. */
            rise_angle: components["schemas"]["QuantityValue"];
            /**
             * @description Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg.
             * @default 0
             */
            dwell_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Cam angle of the return. Default unit: deg. Valid: 5 to 355 deg. Default: rise_angle. */
            return_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description How the lift follows the cam's angle. Default: polynomial_345.
             * @default polynomial_345
             */
            motion_law?: ("polynomial_345" | "harmonic" | "constant_acceleration" | "cycloidal") | null;
            /** @description The law of the return. Default: motion_law. */
            return_motion_law?: ("polynomial_345" | "harmonic" | "constant_acceleration" | "cycloidal") | null;
            /**
             * @description What rides on the cam. Default: roller.
             * @default roller
             */
            follower?: ("roller" | "flat" | "knife_edge") | null;
            /** @description Outer diameter of a roller follower. Default unit: mm. Valid: over 0 mm. Default: 2 × lift, for a roller. */
            roller_diameter?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Distance of the follower's line from the shaft's axis. A positive one lessens the pressure angle on the rise. Default unit: mm. Default: 0 mm.
             * @default 0
             */
            offset?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Which way the cam turns, as its coordinates are drawn. Default: counter_clockwise.
             * @default counter_clockwise
             */
            rotation?: ("counter_clockwise" | "clockwise") | null;
            /**
             * @description Allowable pressure angle on the rise. Default unit: deg. Valid: 5 to 60 deg. Customary: 20 to 35 deg. Default: 30 deg.
             * @default 30
             */
            allowable_pressure_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable pressure angle on the return. Default unit: deg. Valid: 5 to 75 deg. Default: 45 deg.
             * @default 45
             */
            allowable_return_pressure_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Radius of the sharpest convex profile that is allowed. Default unit: mm. Valid: over 0 mm. Default: a quarter of the follower's lift. */
            allowable_curvature_radius?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of the engine's cylinder, for the empirical camshaft and cam width. Default unit: mm. Valid: over 0 mm. */
            bore?: components["schemas"]["QuantityValue"] | null;
            /** @description Load of the follower on the nose. With it, the cam is wide enough for the contact stress. Default unit: N. Valid: over 0 N. */
            nose_load?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable Hertz stress between cam and follower. Default unit: MPa. Valid: over 0 MPa. Default: by follower (roller: 1200 MPa; flat: 800 MPa; knife_edge: 1200 MPa). */
            allowable_contact_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Samples in each curve, both ends included. Valid: 2 to 7201. Default: 361.
             * @default 361
             */
            curve_points?: components["schemas"]["CountValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["CamAdopt"] | null;
        };
        /** @description The motion that a cam has to give, and the follower that it drives. */
        CamRequestEcho: {
            /** @description Greatest lift of the follower. Default unit: mm. Valid: over 0 mm. */
            lift: components["schemas"]["Quantity"];
            /** @description Speed of the camshaft. Default unit: rpm. Valid: over 0 rpm. */
            cam_speed: components["schemas"]["Quantity"];
            /** @description Cam angle of the rise. Default unit: deg. Valid: 5 to 355 deg. */
            rise_angle: components["schemas"]["Quantity"];
            /** @description Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg. */
            dwell_angle: components["schemas"]["Quantity"];
            /** @description Cam angle of the return. Default unit: deg. Valid: 5 to 355 deg. Default: rise_angle. */
            return_angle?: components["schemas"]["Quantity"] | null;
            /**
             * @description How the lift follows the cam's angle. Default: polynomial_345.
             * @enum {string}
             */
            motion_law: "polynomial_345" | "harmonic" | "constant_acceleration" | "cycloidal";
            /** @description The law of the return. Default: motion_law. */
            return_motion_law?: ("polynomial_345" | "harmonic" | "constant_acceleration" | "cycloidal") | null;
            /**
             * @description What rides on the cam. Default: roller.
             * @enum {string}
             */
            follower: "roller" | "flat" | "knife_edge";
            /** @description Outer diameter of a roller follower. Default unit: mm. Valid: over 0 mm. Default: 2 × lift, for a roller. */
            roller_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Distance of the follower's line from the shaft's axis. A positive one lessens the pressure angle on the rise. Default unit: mm. Default: 0 mm. */
            offset: components["schemas"]["Quantity"];
            /**
             * @description Which way the cam turns, as its coordinates are drawn. Default: counter_clockwise.
             * @enum {string}
             */
            rotation: "counter_clockwise" | "clockwise";
            /** @description Allowable pressure angle on the rise. Default unit: deg. Valid: 5 to 60 deg. Customary: 20 to 35 deg. Default: 30 deg. */
            allowable_pressure_angle: components["schemas"]["Quantity"];
            /** @description Allowable pressure angle on the return. Default unit: deg. Valid: 5 to 75 deg. Default: 45 deg. */
            allowable_return_pressure_angle: components["schemas"]["Quantity"];
            /** @description Radius of the sharpest convex profile that is allowed. Default unit: mm. Valid: over 0 mm. Default: a quarter of the follower's lift. */
            allowable_curvature_radius?: components["schemas"]["Quantity"] | null;
            /** @description Diameter of the engine's cylinder, for the empirical camshaft and cam width. Default unit: mm. Valid: over 0 mm. */
            bore?: components["schemas"]["Quantity"] | null;
            /** @description Load of the follower on the nose. With it, the cam is wide enough for the contact stress. Default unit: N. Valid: over 0 N. */
            nose_load?: components["schemas"]["Quantity"] | null;
            /** @description Allowable Hertz stress between cam and follower. Default unit: MPa. Valid: over 0 MPa. Default: by follower (roller: 1200 MPa; flat: 800 MPa; knife_edge: 1200 MPa). */
            allowable_contact_stress?: components["schemas"]["Quantity"] | null;
            /** @description Samples in each curve, both ends included. Valid: 2 to 7201. Default: 361. */
            curve_points: number;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["CamAdoptEcho"];
        };
        /** @description The answer of `valve-train/cam`. */
        CamResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "valve-train/cam";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["CamRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["CamResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The dimensions of a disc cam, its motion and its profile. */
        CamResults: {
            /** @description Peak velocity on the rise. */
            max_rise_velocity: components["schemas"]["Quantity"];
            /** @description Peak acceleration on the rise. */
            max_rise_acceleration: components["schemas"]["Quantity"];
            /** @description Peak velocity on the return. */
            max_return_velocity: components["schemas"]["Quantity"];
            /** @description Peak acceleration on the return. */
            max_return_acceleration: components["schemas"]["Quantity"];
            /** @description Diameter of the camshaft. */
            camshaft_diameter: components["schemas"]["SizedQuantity"] | null;
            /** @description Diameter of the cam where it gives no lift. */
            base_circle_diameter: components["schemas"]["SizedQuantity"];
            /** @description Base circle and roller diameters together. */
            prime_circle_diameter: components["schemas"]["Quantity"];
            /** @description Sharpest convex radius of the profile. At 0 or under, the cam is undercut. */
            min_convex_radius: components["schemas"]["Quantity"];
            /** @description Sharpest hollow of the profile, and so the largest grinding wheel's radius. */
            min_concave_radius: components["schemas"]["Quantity"] | null;
            /** @description Face that a flat follower needs for the contact to stay on it. */
            min_face_diameter: components["schemas"]["Quantity"] | null;
            /** @description Greatest pressure angle on the rise. */
            max_rise_pressure_angle: components["schemas"]["Quantity"];
            /** @description Greatest pressure angle on the return. */
            max_return_pressure_angle: components["schemas"]["Quantity"];
            /** @description Width of cam and follower at which the contact stress is the allowable. */
            min_contact_width: components["schemas"]["Quantity"] | null;
            /** @description Width of the cam along the shaft. */
            cam_width: components["schemas"]["SizedQuantity"] | null;
            /** @description Hertz stress at the sharpest radius, under a follower as wide as the cam. */
            contact_stress: components["schemas"]["Quantity"] | null;
            /** @description The motion and the profile, at even steps of cam angle. */
            curves: components["schemas"]["CamCurves"];
        };
        /** @description An order's line on a Campbell diagram. */
        CampbellLine: {
            /** @description Cycles per crank turn. */
            order: number;
            /** @description Its frequency at min_speed. */
            min_frequency: components["schemas"]["Quantity"];
            /** @description Its frequency at max_speed. */
            max_frequency: components["schemas"]["Quantity"];
        };
        /** @description The largest operation that a given flywheel allows. */
        CapacityOperation: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "capacity";
        };
        /** @description The largest operation that a given flywheel allows. */
        CapacityOperationEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "capacity";
        };
        /** @description A warning: the answer stands, but deserves a look. */
        Caution: {
            /** @description A stable name, such as `outside_customary_range`. */
            code: string;
            /** @description The input to look at, dotted where it is nested. */
            field: string | null;
            /** @description What is unusual. Its numbers are in default units. */
            message: string;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        CentreCrankshaftAdopt: {
            /** @description Between the centres of bearings 1 and 2. Default unit: mm. Valid: 0.01 to 100000 mm. */
            bearing_span?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm. */
            crankpin_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the crankpin's bearing. Default unit: mm. Valid: 0.01 to 100000 mm. */
            crankpin_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of a main journal. Default unit: mm. Valid: 0.01 to 100000 mm. */
            journal_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Thickness of a web, along the shaft. Default unit: mm. Valid: 0.01 to 100000 mm. */
            web_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Width of a web, across the shaft. Default unit: mm. Valid: 0.01 to 100000 mm. */
            web_width?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of the shaft under the flywheel. Default unit: mm. Valid: 0.01 to 100000 mm. */
            shaft_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Between the centres of bearings 2 and 3. Default unit: mm. Valid: 0.01 to 100000 mm. */
            flywheel_span?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        CentreCrankshaftAdoptEcho: {
            /** @description Between the centres of bearings 1 and 2. Default unit: mm. Valid: 0.01 to 100000 mm. */
            bearing_span?: components["schemas"]["Quantity"] | null;
            /** @description Diameter of the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm. */
            crankpin_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Length of the crankpin's bearing. Default unit: mm. Valid: 0.01 to 100000 mm. */
            crankpin_length?: components["schemas"]["Quantity"] | null;
            /** @description Diameter of a main journal. Default unit: mm. Valid: 0.01 to 100000 mm. */
            journal_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Thickness of a web, along the shaft. Default unit: mm. Valid: 0.01 to 100000 mm. */
            web_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Width of a web, across the shaft. Default unit: mm. Valid: 0.01 to 100000 mm. */
            web_width?: components["schemas"]["Quantity"] | null;
            /** @description Diameter of the shaft under the flywheel. Default unit: mm. Valid: 0.01 to 100000 mm. */
            shaft_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Between the centres of bearings 2 and 3. Default unit: mm. Valid: 0.01 to 100000 mm. */
            flywheel_span?: components["schemas"]["Quantity"] | null;
        };
        /** @description The engine that a throw between two main bearings is for. */
        CentreCrankshaftRequest: {
            /**
             * @description Where the defaults come from: classical stationary-engine practice, or car and light-truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default: classical.
             * @default classical
             */
            design_basis?: ("classical" | "automotive_petrol" | "automotive_diesel") | null;
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750 mm. */
            bore: components["schemas"]["QuantityValue"];
            /** @description Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm. */
            stroke: components["schemas"]["QuantityValue"];
            /** @description Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to 25 MPa. */
            max_pressure: components["schemas"]["QuantityValue"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke. */
            rod_length?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, 30° to 40° for diesels. Default unit: deg. Valid: 5 to 90 deg. Customary: 25 to 40 deg. Default: 35 deg.
             * @default 35
             */
            max_torque_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Pressure on the piston at the angle of greatest torque. Default unit: MPa. Valid: 0.01 to 100 MPa. Default: 0.6 × max_pressure. */
            max_torque_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Weight of the flywheel. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N.
             * @default 0
             */
            flywheel_weight?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Horizontal pull on the flywheel of both strands of a belt. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N.
             * @default 0
             */
            belt_pull?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of shaft that the flywheel takes up. Default unit: mm. Valid: 1 to 10000 mm. Default: 0.75 × bore. */
            flywheel_width?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Where the flywheel sits, as a fraction of its span from the crank's side. Valid: 0.1 to 0.9. Default: 0.5.
             * @default 0.5
             */
            flywheel_position?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Direction of the cylinder's axis. Default: horizontal.
             * @default horizontal
             */
            orientation?: ("horizontal" | "vertical") | null;
            /** @description Allowable bending stress in crankpin, webs and journals. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 75 MPa; automotive_petrol: 90 MPa; automotive_diesel: 130 MPa). */
            allowable_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable bending stress under the flywheel, where it reverses every turn. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 42 MPa.
             * @default 42
             */
            allowable_shaft_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable shear stress in the crankpin and under the flywheel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 35 MPa; automotive_petrol: 45 MPa; automotive_diesel: 65 MPa). */
            allowable_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable shear stress in a journal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: allowable_shear_stress; automotive_petrol: 22 MPa; automotive_diesel: 32 MPa). */
            allowable_journal_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol: 40 MPa; automotive_diesel: 70 MPa). */
            allowable_crankpin_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable pressure in a main bearing. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 2 to 8 MPa. Default: by design_basis (classical: 6 MPa; automotive_petrol: 35 MPa; automotive_diesel: 50 MPa). */
            allowable_main_bearing_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Where the crankpin's centre lies, as a fraction of the span from bearing 1. Valid: 0.3 to 0.7. Default: 0.5.
             * @default 0.5
             */
            crank_position?: components["schemas"]["RatioValue"] | null;
            /** @description Shortest span to try between the throw's bearings, over the bore. Valid: 1 to 5. Default: by design_basis (classical: 2; automotive_petrol: 1.1; automotive_diesel: 1.1). */
            min_span_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Thickness of a web, before its allowance, over the crankpin's diameter. Valid: 0.2 to 1.5. Default: by design_basis (classical: 0.65; automotive_petrol: 0.42; automotive_diesel: 0.42). */
            web_thickness_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Added to the thickness of a web. Default unit: mm. Valid: 0 to 100 mm. Default: by design_basis (classical: 6.35 mm; automotive_petrol: 0 mm; automotive_diesel: 0 mm). */
            web_thickness_allowance?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["CentreCrankshaftAdopt"] | null;
        };
        /** @description The engine that a throw between two main bearings is for. */
        CentreCrankshaftRequestEcho: {
            /**
             * @description Where the defaults come from: classical stationary-engine practice, or car and light-truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default: classical.
             * @enum {string}
             */
            design_basis: "classical" | "automotive_petrol" | "automotive_diesel";
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750 mm. */
            bore: components["schemas"]["Quantity"];
            /** @description Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm. */
            stroke: components["schemas"]["Quantity"];
            /** @description Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to 25 MPa. */
            max_pressure: components["schemas"]["Quantity"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke. */
            rod_length?: components["schemas"]["Quantity"] | null;
            /** @description Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, 30° to 40° for diesels. Default unit: deg. Valid: 5 to 90 deg. Customary: 25 to 40 deg. Default: 35 deg. */
            max_torque_angle: components["schemas"]["Quantity"];
            /** @description Pressure on the piston at the angle of greatest torque. Default unit: MPa. Valid: 0.01 to 100 MPa. Default: 0.6 × max_pressure. */
            max_torque_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Weight of the flywheel. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N. */
            flywheel_weight: components["schemas"]["Quantity"];
            /** @description Horizontal pull on the flywheel of both strands of a belt. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N. */
            belt_pull: components["schemas"]["Quantity"];
            /** @description Length of shaft that the flywheel takes up. Default unit: mm. Valid: 1 to 10000 mm. Default: 0.75 × bore. */
            flywheel_width?: components["schemas"]["Quantity"] | null;
            /** @description Where the flywheel sits, as a fraction of its span from the crank's side. Valid: 0.1 to 0.9. Default: 0.5. */
            flywheel_position: number;
            /**
             * @description Direction of the cylinder's axis. Default: horizontal.
             * @enum {string}
             */
            orientation: "horizontal" | "vertical";
            /** @description Allowable bending stress in crankpin, webs and journals. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 75 MPa; automotive_petrol: 90 MPa; automotive_diesel: 130 MPa). */
            allowable_bending_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bending stress under the flywheel, where it reverses every turn. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 42 MPa. */
            allowable_shaft_bending_stress: components["schemas"]["Quantity"];
            /** @description Allowable shear stress in the crankpin and under the flywheel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 35 MPa; automotive_petrol: 45 MPa; automotive_diesel: 65 MPa). */
            allowable_shear_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable shear stress in a journal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: allowable_shear_stress; automotive_petrol: 22 MPa; automotive_diesel: 32 MPa). */
            allowable_journal_shear_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol: 40 MPa; automotive_diesel: 70 MPa). */
            allowable_crankpin_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Allowable pressure in a main bearing. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 2 to 8 MPa. Default: by design_basis (classical: 6 MPa; automotive_petrol: 35 MPa; automotive_diesel: 50 MPa). */
            allowable_main_bearing_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Where the crankpin's centre lies, as a fraction of the span from bearing 1. Valid: 0.3 to 0.7. Default: 0.5. */
            crank_position: number;
            /** @description Shortest span to try between the throw's bearings, over the bore. Valid: 1 to 5. Default: by design_basis (classical: 2; automotive_petrol: 1.1; automotive_diesel: 1.1). */
            min_span_ratio?: number | null;
            /** @description Thickness of a web, before its allowance, over the crankpin's diameter. Valid: 0.2 to 1.5. Default: by design_basis (classical: 0.65; automotive_petrol: 0.42; automotive_diesel: 0.42). */
            web_thickness_ratio?: number | null;
            /** @description Added to the thickness of a web. Default unit: mm. Valid: 0 to 100 mm. Default: by design_basis (classical: 6.35 mm; automotive_petrol: 0 mm; automotive_diesel: 0 mm). */
            web_thickness_allowance?: components["schemas"]["Quantity"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["CentreCrankshaftAdoptEcho"];
        };
        /** @description The answer of `engine/centre-crankshaft`. */
        CentreCrankshaftResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "engine/centre-crankshaft";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["CentreCrankshaftRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["CentreCrankshaftResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description A throw between bearings 1 and 2, with its flywheel between bearings 2 and 3. */
        CentreCrankshaftResults: {
            /** @description Peak pressure times the piston's area. */
            gas_load: components["schemas"]["Quantity"];
            /** @description Gas load at the greatest torque. */
            max_torque_gas_load: components["schemas"]["Quantity"];
            /** @description Slant of the rod at the greatest torque. */
            rod_angle: components["schemas"]["Quantity"];
            /** @description Force along the rod at the greatest torque. */
            rod_thrust: components["schemas"]["Quantity"];
            /** @description The rod's thrust across the crank. */
            tangential_force: components["schemas"]["Quantity"];
            /** @description The rod's thrust along the crank. */
            radial_force: components["schemas"]["Quantity"];
            /** @description Greatest torque of the throw. */
            max_torque: components["schemas"]["Quantity"];
            /** @description Resultant on bearing 1 at dead centre. */
            bearing_1_load: components["schemas"]["Quantity"];
            /** @description Resultant on bearing 2 at dead centre. */
            bearing_2_load: components["schemas"]["Quantity"];
            /** @description Load that every main bearing is sized for, as if all loads were parallel. */
            main_bearing_load: components["schemas"]["Quantity"];
            /** @description Between the centres of bearings 1 and 2. */
            bearing_span: components["schemas"]["SizedQuantity"];
            /** @description Diameter of the crankpin. */
            crankpin_diameter: components["schemas"]["SizedQuantity"];
            /** @description Length of the crankpin's bearing. */
            crankpin_length: components["schemas"]["SizedQuantity"];
            /** @description Bending moment at dead centre. */
            journal_dead_centre_moment: components["schemas"]["Quantity"];
            /** @description Bending moment at the greatest torque. */
            journal_max_torque_moment: components["schemas"]["Quantity"];
            /** @description Bending and torque combined, at the greatest torque. */
            journal_equivalent_torque: components["schemas"]["Quantity"];
            /** @description Diameter needed at dead centre. */
            journal_diameter_bending: components["schemas"]["Quantity"];
            /** @description Diameter needed at the greatest torque. */
            journal_diameter_torque: components["schemas"]["Quantity"];
            /** @description Diameter of a main journal. */
            journal_diameter: components["schemas"]["SizedQuantity"];
            /** @description Thickness of a web, along the shaft. */
            web_thickness: components["schemas"]["SizedQuantity"];
            /** @description Bending moment at dead centre. */
            web_dead_centre_moment: components["schemas"]["Quantity"];
            /** @description Of the radial force on the web. */
            web_radial_moment: components["schemas"]["Quantity"];
            /** @description Of the tangential force on the web. */
            web_tangential_moment: components["schemas"]["Quantity"];
            /** @description Twist on the web at the greatest torque. */
            web_torque: components["schemas"]["Quantity"];
            /** @description Width that the stresses need. */
            web_width_strength: components["schemas"]["Quantity"];
            /** @description Width of a web, across the shaft. */
            web_width: components["schemas"]["SizedQuantity"];
            /** @description Bending stress in the web at dead centre. */
            web_dead_centre_bending_stress: components["schemas"]["Quantity"];
            /** @description Compression in the web at dead centre. */
            web_dead_centre_direct_stress: components["schemas"]["Quantity"];
            /** @description From the radial moment. */
            web_radial_stress: components["schemas"]["Quantity"];
            /** @description From the tangential moment. */
            web_tangential_stress: components["schemas"]["Quantity"];
            /** @description From the radial force itself. */
            web_direct_stress: components["schemas"]["Quantity"];
            /** @description Radial, tangential and direct stress together. */
            web_normal_stress: components["schemas"]["Quantity"];
            /** @description From the twist on the web. */
            web_shear_stress: components["schemas"]["Quantity"];
            /** @description Under the flywheel, of its weight. */
            flywheel_weight_moment: components["schemas"]["Quantity"];
            /** @description Under the flywheel, of the belt's pull. */
            belt_moment: components["schemas"]["Quantity"];
            /** @description Bending moment at dead centre. */
            shaft_dead_centre_moment: components["schemas"]["Quantity"];
            /** @description Bending moment at the greatest torque. */
            shaft_max_torque_moment: components["schemas"]["Quantity"];
            /** @description Bending and torque combined, at the greatest torque. */
            shaft_equivalent_torque: components["schemas"]["Quantity"];
            /** @description Diameter needed at dead centre. */
            shaft_diameter_bending: components["schemas"]["Quantity"];
            /** @description Diameter needed at the greatest torque. */
            shaft_diameter_torque: components["schemas"]["Quantity"];
            /** @description Diameter of the shaft under the flywheel. */
            shaft_diameter: components["schemas"]["SizedQuantity"];
            /** @description Between the centres of bearings 2 and 3. */
            flywheel_span: components["schemas"]["SizedQuantity"];
            /** @description Resultant on bearing 3. */
            bearing_3_load: components["schemas"]["Quantity"];
            /** @description Length that the span leaves for each main bearing. */
            main_bearing_length: components["schemas"]["Quantity"];
            /** @description Torque that the crankpin carries. */
            crankpin_torque: components["schemas"]["Quantity"];
            /** @description Bending moment at dead centre. */
            crankpin_dead_centre_moment: components["schemas"]["Quantity"];
            /** @description Bending moment at the greatest torque. */
            crankpin_max_torque_moment: components["schemas"]["Quantity"];
            /** @description Bending and torque combined, at the greatest torque. */
            crankpin_equivalent_torque: components["schemas"]["Quantity"];
            /** @description Diameter needed at dead centre. */
            crankpin_diameter_bending: components["schemas"]["Quantity"];
            /** @description Diameter needed at the greatest torque. */
            crankpin_diameter_torque: components["schemas"]["Quantity"];
        };
        /** @description A value held against its limit. */
        Check: {
            /** @description A stable name, such as `pin_bending`. */
            id: string;
            /** @description What is limited. */
            title: string;
            /** @description What the design comes to. */
            value: number;
            /** @description What is allowed. */
            limit: number;
            /** @description The unit of both; empty for a plain number. */
            unit: string;
            /**
             * @description Which side the limit is on.
             * @enum {string}
             */
            bound: "upper" | "lower";
            /** @description Value over limit; for a lower bound, limit over value. */
            utilisation: number;
            /** @description Whether the utilisation is at most 1. */
            passed: boolean;
            /** @description If it failed: what to change, and which way. */
            advice: string | null;
        };
        /** @description The energy fluctuation as a share of the work of a cycle. */
        CoefficientDiagram: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "coefficient";
            /** @description Energy fluctuation over the work done in cycle_angle. Valid: over 0. */
            energy_coefficient: components["schemas"]["RatioValue"];
            /** @description Mean power of the whole engine. Default unit: kW. Valid: over 0 kW. */
            power: components["schemas"]["QuantityValue"];
            /** @description Angle whose work the coefficient refers to: 180° for a stroke, 360° for a turn, 720° for a four-stroke cycle. Default unit: deg. Valid: over 0 and at most 36000 deg. */
            cycle_angle: components["schemas"]["QuantityValue"];
        };
        /** @description The energy fluctuation as a share of the work of a cycle. */
        CoefficientDiagramEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "coefficient";
            /** @description Energy fluctuation over the work done in cycle_angle. Valid: over 0. */
            energy_coefficient: number;
            /** @description Mean power of the whole engine. Default unit: kW. Valid: over 0 kW. */
            power: components["schemas"]["Quantity"];
            /** @description Angle whose work the coefficient refers to: 180° for a stroke, 360° for a turn, 720° for a four-stroke cycle. Default unit: deg. Valid: over 0 and at most 36000 deg. */
            cycle_angle: components["schemas"]["Quantity"];
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        ColumnAdopt: {
            /** @description Diameter or width of the shape. Null with a section. Default unit: mm. Valid: over 0 mm. */
            size?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        ColumnAdoptEcho: {
            /** @description Diameter or width of the shape. Null with a section. Default unit: mm. Valid: over 0 mm. */
            size?: components["schemas"]["Quantity"] | null;
        };
        /** @description A rectangular tube with sharp corners. */
        ColumnBoxSection: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "box";
            /** @description Overall width, along x. Default unit: mm. Valid: over 0 mm. */
            width: components["schemas"]["QuantityValue"];
            /** @description Overall height, along y. Default unit: mm. Valid: over 0 mm. */
            height: components["schemas"]["QuantityValue"];
            /** @description Thickness of all four walls. Default unit: mm. Valid: over 0 mm. */
            wall_thickness: components["schemas"]["QuantityValue"];
        };
        /** @description A rectangular tube with sharp corners. */
        ColumnBoxSectionEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "box";
            /** @description Overall width, along x. Default unit: mm. Valid: over 0 mm. */
            width: components["schemas"]["Quantity"];
            /** @description Overall height, along y. Default unit: mm. Valid: over 0 mm. */
            height: components["schemas"]["Quantity"];
            /** @description Thickness of all four walls. Default unit: mm. Valid: over 0 mm. */
            wall_thickness: components["schemas"]["Quantity"];
        };
        /** @description A rectangular tube, whose size is its width. */
        ColumnBoxShape: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "box";
            /**
             * @description Height over width. Valid: 0.05 to 20. Default: 1.
             * @default 1
             */
            height_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Wall thickness over width. Valid: 0.005 to 1. Default: 0.1.
             * @default 0.1
             */
            thickness_ratio?: components["schemas"]["RatioValue"] | null;
        };
        /** @description A rectangular tube, whose size is its width. */
        ColumnBoxShapeEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "box";
            /** @description Height over width. Valid: 0.05 to 20. Default: 1. */
            height_ratio: number;
            /** @description Wall thickness over width. Valid: 0.005 to 1. Default: 0.1. */
            thickness_ratio: number;
        };
        /** @description Any section, by its properties about its principal axes. */
        ColumnCustomSection: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "custom";
            /** @description Area of the section. Default unit: mm^2. Valid: over 0 mm^2. */
            area: components["schemas"]["QuantityValue"];
            /** @description Second moment of area about x. Default unit: mm^4. Valid: over 0 mm^4. */
            second_moment_x: components["schemas"]["QuantityValue"];
            /** @description Second moment of area about y. Default unit: mm^4. Valid: over 0 mm^4. Default: second_moment_x. */
            second_moment_y?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Any section, by its properties about its principal axes. */
        ColumnCustomSectionEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "custom";
            /** @description Area of the section. Default unit: mm^2. Valid: over 0 mm^2. */
            area: components["schemas"]["Quantity"];
            /** @description Second moment of area about x. Default unit: mm^4. Valid: over 0 mm^4. */
            second_moment_x: components["schemas"]["Quantity"];
            /** @description Second moment of area about y. Default unit: mm^4. Valid: over 0 mm^4. Default: second_moment_x. */
            second_moment_y?: components["schemas"]["Quantity"] | null;
        };
        /** @description Two flanges of the full width, and a web along y. */
        ColumnISection: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "i_section";
            /** @description Overall width, along x. Default unit: mm. Valid: over 0 mm. */
            width: components["schemas"]["QuantityValue"];
            /** @description Overall height, along y. Default unit: mm. Valid: over 0 mm. */
            height: components["schemas"]["QuantityValue"];
            /** @description Thickness of each flange. Default unit: mm. Valid: over 0 mm. */
            flange_thickness: components["schemas"]["QuantityValue"];
            /** @description Thickness of the web. Default unit: mm. Valid: over 0 mm. */
            web_thickness: components["schemas"]["QuantityValue"];
        };
        /** @description Two flanges of the full width, and a web along y. */
        ColumnISectionEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "i_section";
            /** @description Overall width, along x. Default unit: mm. Valid: over 0 mm. */
            width: components["schemas"]["Quantity"];
            /** @description Overall height, along y. Default unit: mm. Valid: over 0 mm. */
            height: components["schemas"]["Quantity"];
            /** @description Thickness of each flange. Default unit: mm. Valid: over 0 mm. */
            flange_thickness: components["schemas"]["Quantity"];
            /** @description Thickness of the web. Default unit: mm. Valid: over 0 mm. */
            web_thickness: components["schemas"]["Quantity"];
        };
        /** @description An I-section with flanges and web equally thick, whose size is its width. */
        ColumnIShape: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "i_section";
            /**
             * @description Height over width. Valid: 0.05 to 20. Default: 1.25.
             * @default 1.25
             */
            height_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Thickness of the flanges and the web over width. Valid: 0.005 to 1. Default: 0.25.
             * @default 0.25
             */
            thickness_ratio?: components["schemas"]["RatioValue"] | null;
        };
        /** @description An I-section with flanges and web equally thick, whose size is its width. */
        ColumnIShapeEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "i_section";
            /** @description Height over width. Valid: 0.05 to 20. Default: 1.25. */
            height_ratio: number;
            /** @description Thickness of the flanges and the web over width. Valid: 0.005 to 1. Default: 0.25. */
            thickness_ratio: number;
        };
        /** @description A solid rectangular bar. */
        ColumnRectangleSection: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "rectangle";
            /** @description Overall width, along x. Default unit: mm. Valid: over 0 mm. */
            width: components["schemas"]["QuantityValue"];
            /** @description Overall height, along y. Default unit: mm. Valid: over 0 mm. */
            height: components["schemas"]["QuantityValue"];
        };
        /** @description A solid rectangular bar. */
        ColumnRectangleSectionEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "rectangle";
            /** @description Overall width, along x. Default unit: mm. Valid: over 0 mm. */
            width: components["schemas"]["Quantity"];
            /** @description Overall height, along y. Default unit: mm. Valid: over 0 mm. */
            height: components["schemas"]["Quantity"];
        };
        /** @description A solid rectangular bar, whose size is its width. */
        ColumnRectangleShape: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "rectangle";
            /**
             * @description Height over width. Valid: 0.05 to 20. Default: 1.
             * @default 1
             */
            height_ratio?: components["schemas"]["RatioValue"] | null;
        };
        /** @description A solid rectangular bar, whose size is its width. */
        ColumnRectangleShapeEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "rectangle";
            /** @description Height over width. Valid: 0.05 to 20. Default: 1. */
            height_ratio: number;
        };
        /** @description A strut with a `section` to check, or with a `load` to size a `shape` for. */
        ColumnRequest: {
            /** @description Length between the ends. Default unit: mm. Valid: over 0 mm. */
            length: components["schemas"]["QuantityValue"];
            /** @description The cross-section to check. */
            section?: components["schemas"]["ColumnSection"] | null;
            /** @description The proportions of a cross-section to size. Default: round, if there is no section. */
            shape?: components["schemas"]["ColumnShape"] | null;
            /** @description Working load along the axis. Required without a section. Default unit: N. Valid: over 0 N. */
            load?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Critical load over allowable load. Valid: 1 to 50. Customary: 1.5 to 10. Default: 3.
             * @default 3
             */
            safety_factor?: components["schemas"]["RatioValue"] | null;
            /**
             * @description How the ends are held. Default: pinned_pinned.
             * @default pinned_pinned
             */
            end_condition?: ("pinned_pinned" | "fixed_fixed" | "fixed_pinned" | "fixed_free" | "fixed_guided") | null;
            /** @description How the ends are held against bending about y, if that differs. */
            end_condition_y?: ("pinned_pinned" | "fixed_fixed" | "fixed_pinned" | "fixed_free" | "fixed_guided") | null;
            /** @description Effective over actual length, in place of that of end_condition. Valid: 0.1 to 10. */
            length_factor?: components["schemas"]["RatioValue"] | null;
            /** @description The same for bending about y, in place of that of end_condition_y. Valid: 0.1 to 10. */
            length_factor_y?: components["schemas"]["RatioValue"] | null;
            /**
             * @description The formula that gives the critical stress. Default: auto.
             * @default auto
             */
            buckling_method?: ("auto" | "euler" | "rankine" | "johnson_parabolic" | "johnson_straight_line") | null;
            /**
             * @description Material of the strut. Default: mild-steel.
             * @default mild-steel
             */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "en-gjl-250" | "en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v") | null;
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Yield strength if ductile, crushing strength if brittle. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            compressive_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Density of the strut. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /** @description The numerator of Rankine's formula. Default unit: MPa. Valid: over 0 MPa. Default: the material's, unless it has none or compressive_strength is given: then compressive_strength. */
            rankine_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description The factor on slenderness squared in Rankine's formula. Valid: over 0. Default: the material's, unless it has none or compressive_strength is given: then rankine_stress/(π² × elastic_modulus). */
            rankine_constant?: components["schemas"]["RatioValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["ColumnAdopt"] | null;
        };
        /** @description A strut with a `section` to check, or with a `load` to size a `shape` for. */
        ColumnRequestEcho: {
            /** @description Length between the ends. Default unit: mm. Valid: over 0 mm. */
            length: components["schemas"]["Quantity"];
            /** @description The cross-section to check. */
            section?: (components["schemas"]["ColumnRoundSectionEcho"] | components["schemas"]["ColumnTubeSectionEcho"] | components["schemas"]["ColumnRectangleSectionEcho"] | components["schemas"]["ColumnBoxSectionEcho"] | components["schemas"]["ColumnISectionEcho"] | components["schemas"]["ColumnCustomSectionEcho"]) | null;
            /** @description The proportions of a cross-section to size. Default: round, if there is no section. */
            shape?: (components["schemas"]["ColumnRoundShapeEcho"] | components["schemas"]["ColumnTubeShapeEcho"] | components["schemas"]["ColumnRectangleShapeEcho"] | components["schemas"]["ColumnBoxShapeEcho"] | components["schemas"]["ColumnIShapeEcho"]) | null;
            /** @description Working load along the axis. Required without a section. Default unit: N. Valid: over 0 N. */
            load?: components["schemas"]["Quantity"] | null;
            /** @description Critical load over allowable load. Valid: 1 to 50. Customary: 1.5 to 10. Default: 3. */
            safety_factor: number;
            /**
             * @description How the ends are held. Default: pinned_pinned.
             * @enum {string}
             */
            end_condition: "pinned_pinned" | "fixed_fixed" | "fixed_pinned" | "fixed_free" | "fixed_guided";
            /** @description How the ends are held against bending about y, if that differs. */
            end_condition_y?: ("pinned_pinned" | "fixed_fixed" | "fixed_pinned" | "fixed_free" | "fixed_guided") | null;
            /** @description Effective over actual length, in place of that of end_condition. Valid: 0.1 to 10. */
            length_factor?: number | null;
            /** @description The same for bending about y, in place of that of end_condition_y. Valid: 0.1 to 10. */
            length_factor_y?: number | null;
            /**
             * @description The formula that gives the critical stress. Default: auto.
             * @enum {string}
             */
            buckling_method: "auto" | "euler" | "rankine" | "johnson_parabolic" | "johnson_straight_line";
            /**
             * @description Material of the strut. Default: mild-steel.
             * @enum {string}
             */
            material: "grey-cast-iron" | "nickel-cast-iron" | "en-gjl-250" | "en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v";
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Yield strength if ductile, crushing strength if brittle. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            compressive_strength?: components["schemas"]["Quantity"] | null;
            /** @description Density of the strut. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /** @description The numerator of Rankine's formula. Default unit: MPa. Valid: over 0 MPa. Default: the material's, unless it has none or compressive_strength is given: then compressive_strength. */
            rankine_stress?: components["schemas"]["Quantity"] | null;
            /** @description The factor on slenderness squared in Rankine's formula. Valid: over 0. Default: the material's, unless it has none or compressive_strength is given: then rankine_stress/(π² × elastic_modulus). */
            rankine_constant?: number | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["ColumnAdoptEcho"];
        };
        /** @description The answer of `strength/column`. */
        ColumnResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "strength/column";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["ColumnRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["ColumnResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The section and the loads at which it fails. A dimension that it does not have is null. */
        ColumnResults: {
            /** @description Diameter or width of the shape. Null with a section. */
            size: components["schemas"]["SizedQuantity"] | null;
            /** @description Outside diameter. */
            diameter: components["schemas"]["Quantity"] | null;
            /** @description Bore of a tube. */
            inner_diameter: components["schemas"]["Quantity"] | null;
            /** @description Overall width, along x. */
            width: components["schemas"]["Quantity"] | null;
            /** @description Overall height, along y. */
            height: components["schemas"]["Quantity"] | null;
            /** @description Wall of a box. */
            wall_thickness: components["schemas"]["Quantity"] | null;
            /** @description Flange of an I-section. */
            flange_thickness: components["schemas"]["Quantity"] | null;
            /** @description Web of an I-section. */
            web_thickness: components["schemas"]["Quantity"] | null;
            /** @description Area of the section. */
            area: components["schemas"]["Quantity"];
            /** @description Second moment of area about x. */
            second_moment_x: components["schemas"]["Quantity"];
            /** @description Second moment of area about y. */
            second_moment_y: components["schemas"]["Quantity"];
            /** @description Mass of the strut. */
            mass: components["schemas"]["Quantity"];
            /** @description Slenderness for bending about x. */
            slenderness_x: number;
            /** @description Slenderness for bending about y. */
            slenderness_y: number;
            /** @description The larger of the two. */
            slenderness: number;
            /**
             * @description The axis about which it buckles; y in a tie.
             * @enum {string}
             */
            buckling_axis: "x" | "y";
            /** @description Effective length about that axis. */
            effective_length: components["schemas"]["Quantity"];
            /** @description Radius of gyration about that axis. */
            radius_of_gyration: components["schemas"]["Quantity"];
            /** @description Where Johnson's parabola meets Euler's curve. */
            transition_slenderness: number;
            /** @description Where Johnson's straight line meets Euler's curve. */
            straight_line_slenderness: number;
            /** @description Compressive strength times area. */
            crushing_load: components["schemas"]["Quantity"];
            /** @description Load by Euler's formula alone. */
            euler_load: components["schemas"]["Quantity"];
            /** @description Load by Rankine's formula alone. */
            rankine_load: components["schemas"]["Quantity"];
            /** @description Load by Johnson's parabola, or Euler's beyond it. */
            johnson_parabolic_load: components["schemas"]["Quantity"];
            /** @description Load by Johnson's straight line, or Euler's beyond it. */
            johnson_straight_line_load: components["schemas"]["Quantity"];
            /**
             * @description What gives the critical stress.
             * @enum {string}
             */
            method_used: "euler" | "rankine" | "johnson_parabolic" | "johnson_straight_line" | "crushing";
            /** @description The method's stress, but no more than Euler's or the compressive strength. */
            critical_stress: components["schemas"]["Quantity"];
            /** @description The load at which it fails. */
            critical_load: components["schemas"]["Quantity"];
            /** @description Critical load over the safety factor. */
            allowable_load: components["schemas"]["Quantity"];
            /** @description Load over area. */
            direct_stress: components["schemas"]["Quantity"] | null;
            /** @description Critical load over load. */
            achieved_safety_factor: number | null;
        };
        /** @description A solid round bar. */
        ColumnRoundSection: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "round";
            /** @description Outside diameter. Default unit: mm. Valid: over 0 mm. */
            diameter: components["schemas"]["QuantityValue"];
        };
        /** @description A solid round bar. */
        ColumnRoundSectionEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "round";
            /** @description Outside diameter. Default unit: mm. Valid: over 0 mm. */
            diameter: components["schemas"]["Quantity"];
        };
        /** @description A solid round bar, whose size is its diameter. */
        ColumnRoundShape: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "round";
        };
        /** @description A solid round bar, whose size is its diameter. */
        ColumnRoundShapeEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "round";
        };
        ColumnSection: components["schemas"]["ColumnRoundSection"] | components["schemas"]["ColumnTubeSection"] | components["schemas"]["ColumnRectangleSection"] | components["schemas"]["ColumnBoxSection"] | components["schemas"]["ColumnISection"] | components["schemas"]["ColumnCustomSection"];
        ColumnShape: components["schemas"]["ColumnRoundShape"] | components["schemas"]["ColumnTubeShape"] | components["schemas"]["ColumnRectangleShape"] | components["schemas"]["ColumnBoxShape"] | components["schemas"]["ColumnIShape"];
        /** @description A round tube. */
        ColumnTubeSection: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "tube";
            /** @description Outside diameter. Default unit: mm. Valid: over 0 mm. */
            diameter: components["schemas"]["QuantityValue"];
            /** @description Diameter of the bore. Default unit: mm. Valid: over 0 mm. */
            inner_diameter: components["schemas"]["QuantityValue"];
        };
        /** @description A round tube. */
        ColumnTubeSectionEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "tube";
            /** @description Outside diameter. Default unit: mm. Valid: over 0 mm. */
            diameter: components["schemas"]["Quantity"];
            /** @description Diameter of the bore. Default unit: mm. Valid: over 0 mm. */
            inner_diameter: components["schemas"]["Quantity"];
        };
        /** @description A round tube, whose size is its outside diameter. */
        ColumnTubeShape: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "tube";
            /**
             * @description Inner over outer diameter. Valid: over 0 and at most 0.98. Default: 0.75.
             * @default 0.75
             */
            diameter_ratio?: components["schemas"]["RatioValue"] | null;
        };
        /** @description A round tube, whose size is its outside diameter. */
        ColumnTubeShapeEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "tube";
            /** @description Inner over outer diameter. Valid: over 0 and at most 0.98. Default: 0.75. */
            diameter_ratio: number;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        CompressionSpringAdopt: {
            /** @description Diameter of the wire. Default unit: mm. Valid: over 0 mm. */
            wire_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Coils that deflect. Valid: over 0. */
            active_coils?: components["schemas"]["RatioValue"] | null;
            /** @description Length with no load. It is never rounded. Default unit: mm. Valid: over 0 mm. */
            free_length?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        CompressionSpringAdoptEcho: {
            /** @description Diameter of the wire. Default unit: mm. Valid: over 0 mm. */
            wire_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Coils that deflect. Valid: over 0. */
            active_coils?: number | null;
            /** @description Length with no load. It is never rounded. Default unit: mm. Valid: over 0 mm. */
            free_length?: components["schemas"]["Quantity"] | null;
        };
        /** @description The loads on a compression spring, with one of its travel, deflection or rate. */
        CompressionSpringRequest: {
            /** @description Greatest working load. Required unless safety_valve is given. Default unit: N. Valid: over 0 N. */
            max_load?: components["schemas"]["QuantityValue"] | null;
            /** @description Least working load, such as the preload as fitted. Default unit: N. Valid: at least 0 N. Default: 0, unless safety_valve. */
            min_load?: components["schemas"]["QuantityValue"] | null;
            /** @description Movement wanted from min_load to max_load. Default unit: mm. Valid: over 0 mm. */
            travel?: components["schemas"]["QuantityValue"] | null;
            /** @description Deflection wanted from the free length to max_load. Default unit: mm. Valid: over 0 mm. */
            deflection?: components["schemas"]["QuantityValue"] | null;
            /** @description Rate wanted. Default unit: N/mm. Valid: over 0 N/mm. */
            rate?: components["schemas"]["QuantityValue"] | null;
            /** @description A valve to take the loads and the travel from, in place of giving them. */
            safety_valve?: components["schemas"]["SafetyValve"] | null;
            /** @description Mean diameter of the coil over that of the wire. Valid: 3 to 25. Default: the first of 6, 8, 10 and 12 that does not buckle, or the one at which a pinned wire and coils give the rate. */
            spring_index?: components["schemas"]["RatioValue"] | null;
            /** @description Mean diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm. */
            mean_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Outer diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm. */
            outer_diameter?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Material of the wire. Default: oil-tempered-wire.
             * @default oil-tempered-wire
             */
            material?: ("oil-tempered-wire" | "hard-drawn-wire" | "music-wire" | "chrome-vanadium-wire" | "chrome-silicon-wire" | "stainless-302-wire" | "phosphor-bronze-wire") | null;
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            shear_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /** @description Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the material at the adopted wire_diameter. */
            tensile_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength, with no presetting. */
            shear_yield_strength?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2. Default: 1.25.
             * @default 1.25
             */
            safety_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default: shear_yield_strength / safety_factor. */
            allowable_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or nothing. Default: wahl.
             * @default wahl
             */
            stress_factor_method?: ("wahl" | "direct_shear" | "none") | null;
            /**
             * @description The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge. Default: metric.
             * @default metric
             */
            wire_series?: ("metric" | "swg" | "inch") | null;
            /**
             * @description What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0. Default: 0.5.
             * @default 0.5
             */
            coil_step?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Whether the load cycles between min_load and max_load often enough to cause fatigue. Default: static.
             * @default static
             */
            service?: ("static" | "fatigue") | null;
            /**
             * @description Whether the wire is shot peened, which raises its endurance strength by a fifth. Default: false.
             * @default false
             */
            shot_peened?: boolean | null;
            /** @description Peak shear stress of a zero-to-peak cycle that the wire endures. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength for about 10^7 cycles, × 1.2 if shot_peened. */
            shear_endurance_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description How often the load cycles. With it, the spring is checked for surge. Default unit: Hz. Valid: over 0 Hz. */
            operating_frequency?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Least surge frequency over operating_frequency. Valid: 1 to 100. Customary: 8 to 20. Default: 13.
             * @default 13
             */
            min_surge_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Whether the end coils are closed (squared) or left open (plain), and ground flat or not. Default: squared_ground.
             * @default squared_ground
             */
            ends?: ("squared_ground" | "squared" | "plain_ground" | "plain") | null;
            /**
             * @description Travel to spare before the coils close, over the greatest deflection. Valid: 0 to 2. Customary: 0.1 to 0.4. Default: 0.15.
             * @default 0.15
             */
            clash_allowance?: components["schemas"]["RatioValue"] | null;
            /**
             * @description How the ends are held against buckling. A guided spring is in a sleeve or on a rod. Default: fixed_fixed.
             * @default fixed_fixed
             */
            end_condition?: ("fixed_fixed" | "fixed_pinned" | "pinned_pinned" | "fixed_free" | "guided") | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["CompressionSpringAdopt"] | null;
        };
        /** @description The loads on a compression spring, with one of its travel, deflection or rate. */
        CompressionSpringRequestEcho: {
            /** @description Greatest working load. Required unless safety_valve is given. Default unit: N. Valid: over 0 N. */
            max_load?: components["schemas"]["Quantity"] | null;
            /** @description Least working load, such as the preload as fitted. Default unit: N. Valid: at least 0 N. Default: 0, unless safety_valve. */
            min_load?: components["schemas"]["Quantity"] | null;
            /** @description Movement wanted from min_load to max_load. Default unit: mm. Valid: over 0 mm. */
            travel?: components["schemas"]["Quantity"] | null;
            /** @description Deflection wanted from the free length to max_load. Default unit: mm. Valid: over 0 mm. */
            deflection?: components["schemas"]["Quantity"] | null;
            /** @description Rate wanted. Default unit: N/mm. Valid: over 0 N/mm. */
            rate?: components["schemas"]["Quantity"] | null;
            /** @description A valve to take the loads and the travel from, in place of giving them. */
            safety_valve?: components["schemas"]["SafetyValveEcho"] | null;
            /** @description Mean diameter of the coil over that of the wire. Valid: 3 to 25. Default: the first of 6, 8, 10 and 12 that does not buckle, or the one at which a pinned wire and coils give the rate. */
            spring_index?: number | null;
            /** @description Mean diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm. */
            mean_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Outer diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm. */
            outer_diameter?: components["schemas"]["Quantity"] | null;
            /**
             * @description Material of the wire. Default: oil-tempered-wire.
             * @enum {string}
             */
            material: "oil-tempered-wire" | "hard-drawn-wire" | "music-wire" | "chrome-vanadium-wire" | "chrome-silicon-wire" | "stainless-302-wire" | "phosphor-bronze-wire";
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            shear_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /** @description Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the material at the adopted wire_diameter. */
            tensile_strength?: components["schemas"]["Quantity"] | null;
            /** @description Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength, with no presetting. */
            shear_yield_strength?: components["schemas"]["Quantity"] | null;
            /** @description Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2. Default: 1.25. */
            safety_factor: number;
            /** @description Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default: shear_yield_strength / safety_factor. */
            allowable_shear_stress?: components["schemas"]["Quantity"] | null;
            /**
             * @description What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or nothing. Default: wahl.
             * @enum {string}
             */
            stress_factor_method: "wahl" | "direct_shear" | "none";
            /**
             * @description The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge. Default: metric.
             * @enum {string}
             */
            wire_series: "metric" | "swg" | "inch";
            /** @description What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0. Default: 0.5. */
            coil_step: number;
            /**
             * @description Whether the load cycles between min_load and max_load often enough to cause fatigue. Default: static.
             * @enum {string}
             */
            service: "static" | "fatigue";
            /** @description Whether the wire is shot peened, which raises its endurance strength by a fifth. Default: false. */
            shot_peened: boolean;
            /** @description Peak shear stress of a zero-to-peak cycle that the wire endures. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength for about 10^7 cycles, × 1.2 if shot_peened. */
            shear_endurance_strength?: components["schemas"]["Quantity"] | null;
            /** @description How often the load cycles. With it, the spring is checked for surge. Default unit: Hz. Valid: over 0 Hz. */
            operating_frequency?: components["schemas"]["Quantity"] | null;
            /** @description Least surge frequency over operating_frequency. Valid: 1 to 100. Customary: 8 to 20. Default: 13. */
            min_surge_ratio: number;
            /**
             * @description Whether the end coils are closed (squared) or left open (plain), and ground flat or not. Default: squared_ground.
             * @enum {string}
             */
            ends: "squared_ground" | "squared" | "plain_ground" | "plain";
            /** @description Travel to spare before the coils close, over the greatest deflection. Valid: 0 to 2. Customary: 0.1 to 0.4. Default: 0.15. */
            clash_allowance: number;
            /**
             * @description How the ends are held against buckling. A guided spring is in a sleeve or on a rod. Default: fixed_fixed.
             * @enum {string}
             */
            end_condition: "fixed_fixed" | "fixed_pinned" | "pinned_pinned" | "fixed_free" | "guided";
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["CompressionSpringAdoptEcho"];
        };
        /** @description The answer of `springs/compression`. */
        CompressionSpringResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "springs/compression";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["CompressionSpringRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["CompressionSpringResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The dimensions of a compression spring, with its rate and stresses. */
        CompressionSpringResults: {
            /** @description Diameter of the wire. */
            wire_diameter: components["schemas"]["SizedQuantity"];
            /** @description The wire's gauge, such as `SWG 7`, if wire_series is swg. */
            wire_gauge: string | null;
            /** @description Of the wire adopted. */
            tensile_strength: components["schemas"]["Quantity"];
            /** @description Of the wire adopted. */
            shear_yield_strength: components["schemas"]["Quantity"];
            /** @description Stiffness with the coils adopted. */
            rate: components["schemas"]["Quantity"];
            /** @description Axial spacing of the active coils with no load. */
            pitch: components["schemas"]["Quantity"];
            /** @description From the free length to max_load. */
            max_deflection: components["schemas"]["Quantity"];
            /** @description In the wire at max_load. */
            max_shear_stress: components["schemas"]["Quantity"];
            /** @description Wire in one spring. */
            wire_length: components["schemas"]["Quantity"];
            /** @description Mass of the spring. */
            mass: components["schemas"]["Quantity"];
            /** @description Least working load. */
            min_load: components["schemas"]["Quantity"];
            /** @description Greatest working load. */
            max_load: components["schemas"]["Quantity"];
            /** @description Mean diameter of the coil over that of the wire. */
            spring_index: number;
            /** @description Of the coil, at the wire's centre. */
            mean_diameter: components["schemas"]["Quantity"];
            /** @description Over the coil, with no load. */
            outer_diameter: components["schemas"]["Quantity"];
            /** @description Inside the coil, with no load. */
            inner_diameter: components["schemas"]["Quantity"];
            /** @description What stress_factor_method multiplies plain torsion by. */
            stress_factor: number;
            /** @description In the wire at min_load. */
            min_shear_stress: components["schemas"]["Quantity"];
            /** @description Mean of the cycle, in fatigue service. */
            mean_shear_stress: components["schemas"]["Quantity"] | null;
            /** @description Amplitude (half the range) of the cycle, in fatigue service. */
            alternating_shear_stress: components["schemas"]["Quantity"] | null;
            /** @description On the modified Soderberg line, in fatigue service. */
            fatigue_safety_factor: number | null;
            /** @description From the free length to min_load. */
            min_deflection: components["schemas"]["Quantity"];
            /** @description Movement from min_load to max_load. */
            travel: components["schemas"]["Quantity"];
            /** @description Length under min_load. */
            length_at_min_load: components["schemas"]["Quantity"];
            /** @description Length under max_load. */
            length_at_max_load: components["schemas"]["Quantity"];
            /** @description Work done from the free length to max_load. */
            stored_energy: components["schemas"]["Quantity"];
            /** @description Lowest natural frequency with both ends held. */
            surge_frequency: components["schemas"]["Quantity"];
            /** @description Coils that deflect. */
            active_coils: components["schemas"]["SizedCount"];
            /** @description All coils, those of the ends included. */
            total_coils: number;
            /** @description Length with the coils closed. */
            solid_length: components["schemas"]["Quantity"];
            /** @description Length with no load. It is never rounded. */
            free_length: components["schemas"]["SizedQuantity"];
            /** @description Slope of the wire with no load. */
            helix_angle: components["schemas"]["Quantity"];
            /** @description Whether the helix is over 10°, so that bending affects the rate. */
            open_coiled: boolean;
            /** @description In the wire at max_load, if it is open coiled. */
            bending_stress: components["schemas"]["Quantity"] | null;
            /** @description Load that closes every coil. */
            solid_load: components["schemas"]["Quantity"];
            /** @description Shear stress at solid_load. */
            solid_stress: components["schemas"]["Quantity"];
            /** @description Free length over mean diameter. */
            free_length_ratio: number;
            /** @description Deflection at which it buckles; null if it never does, or is guided. */
            buckling_deflection: components["schemas"]["Quantity"] | null;
        };
        /** @description Peak over nominal stress at the fillets. */
        ConcentrationFactors: {
            /** @description On web_bending_stress. */
            crankpin_bending: number;
            /** @description On crankpin_shear_stress. */
            crankpin_torsion: number;
            /** @description On web_bending_stress. */
            journal_bending: number;
            /** @description On web_direct_stress. */
            journal_compression: number;
            /** @description On journal_shear_stress. */
            journal_torsion: number;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        ConicalSpringAdopt: {
            /** @description Diameter of the wire. Default unit: mm. Valid: over 0 mm. */
            wire_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Coils that deflect. Valid: over 0. */
            active_coils?: components["schemas"]["RatioValue"] | null;
            /** @description Length with no load. It is never rounded. Default unit: mm. Valid: over 0 mm. */
            free_length?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        ConicalSpringAdoptEcho: {
            /** @description Diameter of the wire. Default unit: mm. Valid: over 0 mm. */
            wire_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Coils that deflect. Valid: over 0. */
            active_coils?: number | null;
            /** @description Length with no load. It is never rounded. Default unit: mm. Valid: over 0 mm. */
            free_length?: components["schemas"]["Quantity"] | null;
        };
        /** @description The spring from free to solid. */
        ConicalSpringCurves: {
            /** @description In even steps from 0 to solid_load. */
            load: components["schemas"]["Curve"];
            /** @description From the free length, at each load. */
            deflection: components["schemas"]["Curve"];
        };
        /** @description The load on a conical spring and the diameters of its ends, with its deflection or rate. */
        ConicalSpringRequest: {
            /** @description Greatest working load, taken as static. Default unit: N. Valid: over 0 N. */
            max_load: components["schemas"]["QuantityValue"];
            /** @description Mean diameter of the smallest active coil. Default unit: mm. Valid: over 0 mm. */
            small_diameter: components["schemas"]["QuantityValue"];
            /** @description Mean diameter of the largest active coil. Default unit: mm. Valid: over 0 mm. */
            large_diameter: components["schemas"]["QuantityValue"];
            /** @description Deflection wanted from the free length to max_load. Default unit: mm. Valid: over 0 mm. */
            deflection?: components["schemas"]["QuantityValue"] | null;
            /** @description Rate wanted. Default unit: N/mm. Valid: over 0 N/mm. */
            rate?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Material of the wire. Default: oil-tempered-wire.
             * @default oil-tempered-wire
             */
            material?: ("oil-tempered-wire" | "hard-drawn-wire" | "music-wire" | "chrome-vanadium-wire" | "chrome-silicon-wire" | "stainless-302-wire" | "phosphor-bronze-wire") | null;
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            shear_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /** @description Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the material at the adopted wire_diameter. */
            tensile_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength, with no presetting. */
            shear_yield_strength?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2. Default: 1.25.
             * @default 1.25
             */
            safety_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default: shear_yield_strength / safety_factor. */
            allowable_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or nothing. Default: wahl.
             * @default wahl
             */
            stress_factor_method?: ("wahl" | "direct_shear" | "none") | null;
            /**
             * @description The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge. Default: metric.
             * @default metric
             */
            wire_series?: ("metric" | "swg" | "inch") | null;
            /**
             * @description What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0. Default: 0.5.
             * @default 0.5
             */
            coil_step?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Travel to spare before the coils close, over the greatest deflection. Valid: 0 to 2. Customary: 0.1 to 0.4. Default: 0.15.
             * @default 0.15
             */
            clash_allowance?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Samples in each curve, its ends included. Valid: 2 to 7201. Default: 21.
             * @default 21
             */
            curve_points?: components["schemas"]["CountValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["ConicalSpringAdopt"] | null;
        };
        /** @description The load on a conical spring and the diameters of its ends, with its deflection or rate. */
        ConicalSpringRequestEcho: {
            /** @description Greatest working load, taken as static. Default unit: N. Valid: over 0 N. */
            max_load: components["schemas"]["Quantity"];
            /** @description Mean diameter of the smallest active coil. Default unit: mm. Valid: over 0 mm. */
            small_diameter: components["schemas"]["Quantity"];
            /** @description Mean diameter of the largest active coil. Default unit: mm. Valid: over 0 mm. */
            large_diameter: components["schemas"]["Quantity"];
            /** @description Deflection wanted from the free length to max_load. Default unit: mm. Valid: over 0 mm. */
            deflection?: components["schemas"]["Quantity"] | null;
            /** @description Rate wanted. Default unit: N/mm. Valid: over 0 N/mm. */
            rate?: components["schemas"]["Quantity"] | null;
            /**
             * @description Material of the wire. Default: oil-tempered-wire.
             * @enum {string}
             */
            material: "oil-tempered-wire" | "hard-drawn-wire" | "music-wire" | "chrome-vanadium-wire" | "chrome-silicon-wire" | "stainless-302-wire" | "phosphor-bronze-wire";
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            shear_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /** @description Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the material at the adopted wire_diameter. */
            tensile_strength?: components["schemas"]["Quantity"] | null;
            /** @description Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength, with no presetting. */
            shear_yield_strength?: components["schemas"]["Quantity"] | null;
            /** @description Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2. Default: 1.25. */
            safety_factor: number;
            /** @description Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default: shear_yield_strength / safety_factor. */
            allowable_shear_stress?: components["schemas"]["Quantity"] | null;
            /**
             * @description What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or nothing. Default: wahl.
             * @enum {string}
             */
            stress_factor_method: "wahl" | "direct_shear" | "none";
            /**
             * @description The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge. Default: metric.
             * @enum {string}
             */
            wire_series: "metric" | "swg" | "inch";
            /** @description What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0. Default: 0.5. */
            coil_step: number;
            /** @description Travel to spare before the coils close, over the greatest deflection. Valid: 0 to 2. Customary: 0.1 to 0.4. Default: 0.15. */
            clash_allowance: number;
            /** @description Samples in each curve, its ends included. Valid: 2 to 7201. Default: 21. */
            curve_points: number;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["ConicalSpringAdoptEcho"];
        };
        /** @description The answer of `springs/conical`. */
        ConicalSpringResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "springs/conical";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["ConicalSpringRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["ConicalSpringResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The dimensions of a conical spring, with its stresses and its load curve. */
        ConicalSpringResults: {
            /** @description Diameter of the wire. */
            wire_diameter: components["schemas"]["SizedQuantity"];
            /** @description The wire's gauge, such as `SWG 7`, if wire_series is swg. */
            wire_gauge: string | null;
            /** @description Of the wire adopted. */
            tensile_strength: components["schemas"]["Quantity"];
            /** @description Of the wire adopted. */
            shear_yield_strength: components["schemas"]["Quantity"];
            /** @description Stiffness until the largest coil closes. */
            rate: components["schemas"]["Quantity"];
            /** @description Axial spacing of the active coils with no load. */
            pitch: components["schemas"]["Quantity"];
            /** @description From the free length to max_load. */
            max_deflection: components["schemas"]["Quantity"];
            /** @description In the wire at max_load. */
            max_shear_stress: components["schemas"]["Quantity"];
            /** @description Wire in one spring. */
            wire_length: components["schemas"]["Quantity"];
            /** @description Mass of the spring. */
            mass: components["schemas"]["Quantity"];
            /** @description Coils that deflect. */
            active_coils: components["schemas"]["SizedCount"];
            /** @description All coils, those of the ends included. */
            total_coils: number;
            /** @description Whether each coil closes down inside the next. */
            telescopes: boolean;
            /** @description Length with the coils closed. */
            solid_length: components["schemas"]["Quantity"];
            /** @description Length with no load. It is never rounded. */
            free_length: components["schemas"]["SizedQuantity"];
            /** @description Load that closes the largest coil. Above it, the spring stiffens. */
            first_contact_load: components["schemas"]["Quantity"];
            /** @description Load that closes every coil. */
            solid_load: components["schemas"]["Quantity"];
            /** @description Shear stress at solid_load. */
            solid_stress: components["schemas"]["Quantity"];
            /** @description Load against deflection. */
            curves: components["schemas"]["ConicalSpringCurves"];
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        ConnectingRodAdopt: {
            /** @description What the section scales with: the thickness of an I or an H, the width of a rectangle, or a diameter. Default unit: mm. Valid: 0.01 to 100000 mm. */
            shank_size?: components["schemas"]["QuantityValue"] | null;
            /** @description Depth of the shank at the small end. A round shank does not taper. Default unit: mm. Valid: 0.01 to 100000 mm. */
            shank_depth_small_end?: components["schemas"]["QuantityValue"] | null;
            /** @description Depth of the shank at the big end. A round shank does not taper. Default unit: mm. Valid: 0.01 to 100000 mm. */
            shank_depth_big_end?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm. */
            crankpin_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the crankpin's bearing. Default unit: mm. Valid: 0.01 to 100000 mm. */
            crankpin_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of the piston pin. Default unit: mm. Valid: 0.01 to 100000 mm. */
            pin_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the small end's bush. Default unit: mm. Valid: 0.01 to 100000 mm. */
            bush_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Nominal diameter of a bolt. Default unit: mm. Valid: 0.01 to 100000 mm. */
            bolt_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Between the bolts, across the big end. Default unit: mm. Valid: 0.01 to 100000 mm. */
            bolt_centre_distance?: components["schemas"]["QuantityValue"] | null;
            /** @description Width of the cap, along the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm. */
            cap_width?: components["schemas"]["QuantityValue"] | null;
            /** @description Thickness of the cap. Default unit: mm. Valid: 0.01 to 100000 mm. */
            cap_thickness?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        ConnectingRodAdoptEcho: {
            /** @description What the section scales with: the thickness of an I or an H, the width of a rectangle, or a diameter. Default unit: mm. Valid: 0.01 to 100000 mm. */
            shank_size?: components["schemas"]["Quantity"] | null;
            /** @description Depth of the shank at the small end. A round shank does not taper. Default unit: mm. Valid: 0.01 to 100000 mm. */
            shank_depth_small_end?: components["schemas"]["Quantity"] | null;
            /** @description Depth of the shank at the big end. A round shank does not taper. Default unit: mm. Valid: 0.01 to 100000 mm. */
            shank_depth_big_end?: components["schemas"]["Quantity"] | null;
            /** @description Diameter of the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm. */
            crankpin_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Length of the crankpin's bearing. Default unit: mm. Valid: 0.01 to 100000 mm. */
            crankpin_length?: components["schemas"]["Quantity"] | null;
            /** @description Diameter of the piston pin. Default unit: mm. Valid: 0.01 to 100000 mm. */
            pin_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Length of the small end's bush. Default unit: mm. Valid: 0.01 to 100000 mm. */
            bush_length?: components["schemas"]["Quantity"] | null;
            /** @description Nominal diameter of a bolt. Default unit: mm. Valid: 0.01 to 100000 mm. */
            bolt_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Between the bolts, across the big end. Default unit: mm. Valid: 0.01 to 100000 mm. */
            bolt_centre_distance?: components["schemas"]["Quantity"] | null;
            /** @description Width of the cap, along the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm. */
            cap_width?: components["schemas"]["Quantity"] | null;
            /** @description Thickness of the cap. Default unit: mm. Valid: 0.01 to 100000 mm. */
            cap_thickness?: components["schemas"]["Quantity"] | null;
        };
        /** @description The engine that a connecting rod is for, and the masses that it has to stop. */
        ConnectingRodRequest: {
            /**
             * @description Where the defaults come from: classical stationary-engine practice, or car and light-truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default: classical.
             * @default classical
             */
            design_basis?: ("classical" | "automotive_petrol" | "automotive_diesel") | null;
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750 mm. */
            bore: components["schemas"]["QuantityValue"];
            /** @description Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm. */
            stroke: components["schemas"]["QuantityValue"];
            /** @description Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to 25 MPa. */
            max_pressure: components["schemas"]["QuantityValue"];
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm. */
            speed: components["schemas"]["QuantityValue"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke. */
            rod_length?: components["schemas"]["QuantityValue"] | null;
            /** @description The piston with its pin and rings, and the rod's small-end share: about a third of it. Default unit: kg. Valid: 0.0001 to 50000 kg. */
            reciprocating_mass: components["schemas"]["QuantityValue"];
            /**
             * @description The rod's big-end share. Counting the cap in it errs on the safe side. Default unit: kg. Valid: 0 to 50000 kg. Default: 0 kg.
             * @default 0
             */
            rotating_mass?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Cross-section of the shank. Default: {"kind": "i_section"}.
             * @default {
             *       "kind": "i_section"
             *     }
             */
            section?: components["schemas"]["ShankSection"] | null;
            /** @description Material of the rod: any that has a yield strength. Default: by design_basis (classical: medium-carbon-steel; automotive_petrol: chrome-molybdenum-steel; automotive_diesel: chrome-molybdenum-steel). */
            material?: ("en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v") | null;
            /** @description Yield strength in compression. Default unit: MPa. Valid: 1 to 3000 MPa. Default: that of the material. */
            yield_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Young's modulus. Default unit: MPa. Valid: 1000 to 1000000 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Density of the shank. Default unit: kg/m^3. Valid: 500 to 25000 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Formula for the buckling load. Neither gives more than Euler's. Default: rankine.
             * @default rankine
             */
            buckling_method?: ("rankine" | "johnson_parabolic") | null;
            /** @description Constant of Rankine's formula: 1/7500 for mild steel, 1/9000 for wrought iron and 1/1600 for cast iron. Valid: 1e-08 to 1. Default: that of the material, else yield_strength / (π² × elastic_modulus). */
            rankine_constant?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Effective over real length, for buckling out of the plane of motion. Valid: 0.5 to 2. Default: 0.5.
             * @default 0.5
             */
            out_of_plane_length_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Buckling load over gas load, and yield strength over the tensile stress from inertia. Valid: 1 to 30. Customary: 3 to 6. Default: by design_basis (classical: 6; automotive_petrol: 2.5; automotive_diesel: 2.5). */
            safety_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable bending stress in the shank from its own inertia. Default unit: MPa. Valid: 0.01 to 3000 MPa. Default: yield_strength / safety_factor. */
            allowable_whipping_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the crankpin over its diameter. Valid: 0.2 to 4. Customary: 1.25 to 1.5. Default: by design_basis (classical: 1.3; automotive_petrol: 0.45; automotive_diesel: 0.4). */
            crankpin_length_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol: 40 MPa; automotive_diesel: 70 MPa). */
            allowable_crankpin_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the small end's bush over the piston pin's diameter. Valid: 0.2 to 4. Customary: 1.5 to 2. Default: by design_basis (classical: 2; automotive_petrol: 1.15; automotive_diesel: 1). */
            bush_length_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 10 to 60 MPa. Default: by design_basis (classical: 15 MPa; automotive_petrol: 85 MPa; automotive_diesel: 105 MPa). */
            allowable_pin_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Wall of the big end's bearing shell. Default unit: mm. Valid: 0 to 100 mm. Default: by design_basis (classical: 3 mm; automotive_petrol: 1.5 mm; automotive_diesel: 2 mm). */
            shell_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Wall of the small end's bush. Default unit: mm. Valid: 0 to 100 mm. Default: by design_basis (classical: 3 mm; automotive_petrol: 1 mm; automotive_diesel: 1.5 mm). */
            bush_thickness?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Bolts that hold the cap. Default: 2.
             * @default 2
             */
            bolt_count?: (2 | 4 | 6 | 8) | null;
            /**
             * @description Metal between the big end's bore and the bolts, both sides together. Default unit: mm. Valid: 0 to 100 mm. Default: 3 mm.
             * @default 3
             */
            bolt_clearance?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable tensile stress in a bolt under inertia alone, with no preload. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 60 MPa; automotive_petrol: 240 MPa; automotive_diesel: 150 MPa). */
            allowable_bolt_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter.
             * @default minor_diameter
             */
            thread_core?: ("minor_diameter" | "stress_area" | "fixed_ratio") | null;
            /** @description Allowable bending stress in the cap. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 80 MPa; automotive_petrol: 300 MPa; automotive_diesel: 300 MPa). */
            allowable_cap_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Piston rings, compression and oil together. Valid: 1 to 12. Default: by design_basis (classical: 4; automotive_petrol: 3; automotive_diesel: 3). */
            ring_count?: components["schemas"]["CountValue"] | null;
            /** @description Pressure of a ring on the cylinder wall. Default unit: MPa. Valid: 0.001 to 1 MPa. Customary: 0.025 to 0.042 MPa. Default: by design_basis (classical: 0.035 MPa; automotive_petrol: 0.16 MPa; automotive_diesel: 0.2 MPa). */
            ring_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Axial thickness of a piston ring. Default unit: mm. Valid: 0.1 to 200 mm. Default: 0.025 × bore. */
            ring_axial_thickness?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Friction of the rings on the cylinder wall. Valid: 0 to 1. Default: 0.1.
             * @default 0.1
             */
            ring_friction_coefficient?: components["schemas"]["RatioValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["ConnectingRodAdopt"] | null;
        };
        /** @description The engine that a connecting rod is for, and the masses that it has to stop. */
        ConnectingRodRequestEcho: {
            /**
             * @description Where the defaults come from: classical stationary-engine practice, or car and light-truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default: classical.
             * @enum {string}
             */
            design_basis: "classical" | "automotive_petrol" | "automotive_diesel";
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750 mm. */
            bore: components["schemas"]["Quantity"];
            /** @description Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm. */
            stroke: components["schemas"]["Quantity"];
            /** @description Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to 25 MPa. */
            max_pressure: components["schemas"]["Quantity"];
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm. */
            speed: components["schemas"]["Quantity"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke. */
            rod_length?: components["schemas"]["Quantity"] | null;
            /** @description The piston with its pin and rings, and the rod's small-end share: about a third of it. Default unit: kg. Valid: 0.0001 to 50000 kg. */
            reciprocating_mass: components["schemas"]["Quantity"];
            /** @description The rod's big-end share. Counting the cap in it errs on the safe side. Default unit: kg. Valid: 0 to 50000 kg. Default: 0 kg. */
            rotating_mass: components["schemas"]["Quantity"];
            /** @description Cross-section of the shank. Default: {"kind": "i_section"}. */
            section: components["schemas"]["IShankEcho"] | components["schemas"]["HShankEcho"] | components["schemas"]["RectangularShankEcho"] | components["schemas"]["RoundShankEcho"];
            /** @description Material of the rod: any that has a yield strength. Default: by design_basis (classical: medium-carbon-steel; automotive_petrol: chrome-molybdenum-steel; automotive_diesel: chrome-molybdenum-steel). */
            material?: ("en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v") | null;
            /** @description Yield strength in compression. Default unit: MPa. Valid: 1 to 3000 MPa. Default: that of the material. */
            yield_strength?: components["schemas"]["Quantity"] | null;
            /** @description Young's modulus. Default unit: MPa. Valid: 1000 to 1000000 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Density of the shank. Default unit: kg/m^3. Valid: 500 to 25000 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /**
             * @description Formula for the buckling load. Neither gives more than Euler's. Default: rankine.
             * @enum {string}
             */
            buckling_method: "rankine" | "johnson_parabolic";
            /** @description Constant of Rankine's formula: 1/7500 for mild steel, 1/9000 for wrought iron and 1/1600 for cast iron. Valid: 1e-08 to 1. Default: that of the material, else yield_strength / (π² × elastic_modulus). */
            rankine_constant?: number | null;
            /** @description Effective over real length, for buckling out of the plane of motion. Valid: 0.5 to 2. Default: 0.5. */
            out_of_plane_length_factor: number;
            /** @description Buckling load over gas load, and yield strength over the tensile stress from inertia. Valid: 1 to 30. Customary: 3 to 6. Default: by design_basis (classical: 6; automotive_petrol: 2.5; automotive_diesel: 2.5). */
            safety_factor?: number | null;
            /** @description Allowable bending stress in the shank from its own inertia. Default unit: MPa. Valid: 0.01 to 3000 MPa. Default: yield_strength / safety_factor. */
            allowable_whipping_stress?: components["schemas"]["Quantity"] | null;
            /** @description Length of the crankpin over its diameter. Valid: 0.2 to 4. Customary: 1.25 to 1.5. Default: by design_basis (classical: 1.3; automotive_petrol: 0.45; automotive_diesel: 0.4). */
            crankpin_length_ratio?: number | null;
            /** @description Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol: 40 MPa; automotive_diesel: 70 MPa). */
            allowable_crankpin_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Length of the small end's bush over the piston pin's diameter. Valid: 0.2 to 4. Customary: 1.5 to 2. Default: by design_basis (classical: 2; automotive_petrol: 1.15; automotive_diesel: 1). */
            bush_length_ratio?: number | null;
            /** @description Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 10 to 60 MPa. Default: by design_basis (classical: 15 MPa; automotive_petrol: 85 MPa; automotive_diesel: 105 MPa). */
            allowable_pin_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Wall of the big end's bearing shell. Default unit: mm. Valid: 0 to 100 mm. Default: by design_basis (classical: 3 mm; automotive_petrol: 1.5 mm; automotive_diesel: 2 mm). */
            shell_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Wall of the small end's bush. Default unit: mm. Valid: 0 to 100 mm. Default: by design_basis (classical: 3 mm; automotive_petrol: 1 mm; automotive_diesel: 1.5 mm). */
            bush_thickness?: components["schemas"]["Quantity"] | null;
            /**
             * @description Bolts that hold the cap. Default: 2.
             * @enum {integer}
             */
            bolt_count: 2 | 4 | 6 | 8;
            /** @description Metal between the big end's bore and the bolts, both sides together. Default unit: mm. Valid: 0 to 100 mm. Default: 3 mm. */
            bolt_clearance: components["schemas"]["Quantity"];
            /** @description Allowable tensile stress in a bolt under inertia alone, with no preload. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 60 MPa; automotive_petrol: 240 MPa; automotive_diesel: 150 MPa). */
            allowable_bolt_stress?: components["schemas"]["Quantity"] | null;
            /**
             * @description Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter.
             * @enum {string}
             */
            thread_core: "minor_diameter" | "stress_area" | "fixed_ratio";
            /** @description Allowable bending stress in the cap. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 80 MPa; automotive_petrol: 300 MPa; automotive_diesel: 300 MPa). */
            allowable_cap_stress?: components["schemas"]["Quantity"] | null;
            /** @description Piston rings, compression and oil together. Valid: 1 to 12. Default: by design_basis (classical: 4; automotive_petrol: 3; automotive_diesel: 3). */
            ring_count?: number | null;
            /** @description Pressure of a ring on the cylinder wall. Default unit: MPa. Valid: 0.001 to 1 MPa. Customary: 0.025 to 0.042 MPa. Default: by design_basis (classical: 0.035 MPa; automotive_petrol: 0.16 MPa; automotive_diesel: 0.2 MPa). */
            ring_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Axial thickness of a piston ring. Default unit: mm. Valid: 0.1 to 200 mm. Default: 0.025 × bore. */
            ring_axial_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Friction of the rings on the cylinder wall. Valid: 0 to 1. Default: 0.1. */
            ring_friction_coefficient: number;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["ConnectingRodAdoptEcho"];
        };
        /** @description The answer of `engine/connecting-rod`. */
        ConnectingRodResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "engine/connecting-rod";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["ConnectingRodRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["ConnectingRodResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The dimensions of a connecting rod. The shank's section is that at mid-length. */
        ConnectingRodResults: {
            /** @description Peak pressure times the piston's area. */
            gas_load: components["schemas"]["Quantity"];
            /** @description The gas load times the safety factor. */
            design_load: components["schemas"]["Quantity"];
            /** @description Of the reciprocating mass at top dead centre. */
            inertia_force: components["schemas"]["Quantity"];
            /** @description Pull on the cap at exhaust top dead centre. */
            cap_load: components["schemas"]["Quantity"];
            /** @description Drag of the rings. It is small, and enters nothing else. */
            ring_friction_force: components["schemas"]["Quantity"];
            /** @description Size that buckling alone needs. */
            shank_size_buckling: components["schemas"]["Quantity"];
            /** @description What the section scales with: the thickness of an I or an H, the width of a rectangle, or a diameter. */
            shank_size: components["schemas"]["SizedQuantity"];
            /** @description Width of the shank, along the crankpin. */
            shank_width: components["schemas"]["Quantity"];
            /** @description Depth of the shank, in the plane of motion. */
            shank_depth: components["schemas"]["Quantity"];
            /** @description Area of the shank's section. */
            shank_area: components["schemas"]["Quantity"];
            /** @description Against bending in the plane of motion. */
            second_moment_in_plane: components["schemas"]["Quantity"];
            /** @description Against bending out of the plane of motion. */
            second_moment_out_of_plane: components["schemas"]["Quantity"];
            /** @description In plane over out of plane. With ends held square, 4 makes both equally strong. */
            second_moment_ratio: number;
            /** @description In the plane of motion. */
            section_modulus: components["schemas"]["Quantity"];
            /** @description Of the section, in the plane of motion. */
            radius_of_gyration_in_plane: components["schemas"]["Quantity"];
            /** @description Of the section, out of the plane of motion. */
            radius_of_gyration_out_of_plane: components["schemas"]["Quantity"];
            /** @description As a strut with pinned ends. */
            slenderness_in_plane: number;
            /** @description On its effective length. */
            slenderness_out_of_plane: number;
            /** @description Of a uniform shank between the centres. */
            shank_mass: components["schemas"]["Quantity"];
            /** @description Sideways inertia of the shank, with crank and rod at right angles. */
            whipping_force: components["schemas"]["Quantity"];
            /** @description Greatest bending moment from it. */
            whipping_moment: components["schemas"]["Quantity"];
            /** @description Where that moment acts, from the small end. */
            whipping_position: components["schemas"]["Quantity"];
            /** @description Compression under the gas load. */
            direct_stress: components["schemas"]["Quantity"];
            /** @description Direct and whipping stress together: a bound, as they peak about 65° of crank apart. */
            combined_stress: components["schemas"]["Quantity"];
            /** @description Depth of the shank at the small end. A round shank does not taper. */
            shank_depth_small_end: components["schemas"]["SizedQuantity"] | null;
            /** @description Depth of the shank at the big end. A round shank does not taper. */
            shank_depth_big_end: components["schemas"]["SizedQuantity"] | null;
            /** @description Diameter of the crankpin. */
            crankpin_diameter: components["schemas"]["SizedQuantity"];
            /** @description Length of the crankpin's bearing. */
            crankpin_length: components["schemas"]["SizedQuantity"];
            /** @description Bore that holds the bearing shell. */
            big_end_bore: components["schemas"]["Quantity"];
            /** @description Diameter of the piston pin. */
            pin_diameter: components["schemas"]["SizedQuantity"];
            /** @description Length of the small end's bush. */
            bush_length: components["schemas"]["SizedQuantity"];
            /** @description Bore that holds the bush. */
            small_end_bore: components["schemas"]["Quantity"];
            /** @description Core diameter that the load needs. */
            bolt_core_needed: components["schemas"]["Quantity"];
            /** @description Nominal diameter of a bolt. */
            bolt_diameter: components["schemas"]["SizedQuantity"];
            /** @description Diameter that carries the load. */
            bolt_core_diameter: components["schemas"]["Quantity"];
            /** @description ISO coarse thread, or null if the diameter is not one. */
            bolt_thread: string | null;
            /** @description Between the bolts, across the big end. */
            bolt_centre_distance: components["schemas"]["SizedQuantity"];
            /** @description Width of the cap, along the crankpin. */
            cap_width: components["schemas"]["SizedQuantity"];
            /** @description Bending moment at the middle of the cap. */
            cap_moment: components["schemas"]["Quantity"];
            /** @description Thickness of the cap. */
            cap_thickness: components["schemas"]["SizedQuantity"];
        };
        /** @description A whole number, or a count that a procedure chose. */
        CountValue: number | components["schemas"]["SizedCount"];
        /** @description A torque of any size, which is one unknown. With a pin, it makes a built-in end. */
        CoupleSupport: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "couple";
            /** @description What to call its reaction. Default: support_1, support_2, … by its place in the list. */
            name?: string | null;
        };
        /** @description A torque of any size, which is one unknown. With a pin, it makes a built-in end. */
        CoupleSupportEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "couple";
            /** @description What to call its reaction. Default: support_1, support_2, … by its place in the list. */
            name?: string | null;
        };
        /** @description A place where a crack would start. Its stresses are amplitudes, concentration included. */
        CrankNotch: {
            /** @description From bending. */
            bending_stress: components["schemas"]["Quantity"];
            /** @description From torsion. */
            torsional_stress: components["schemas"]["Quantity"];
            /** @description From both together. */
            equivalent_stress: components["schemas"]["Quantity"];
            /** @description Amplitude that the steel endures. */
            fatigue_strength: components["schemas"]["Quantity"];
            /** @description Fatigue strength over equivalent stress. Null where there is no stress. */
            acceptability_factor: number | null;
        };
        /** @description A run of positions of a rotary driver, from the given one, in its direction. */
        CrankSweep: {
            /**
             * @description How far the driver turns. Default unit: deg. Valid: over 0 and at most 720 deg. Default: 360 deg.
             * @default 360
             */
            travel?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Equal steps of the driver. There is one more sample than this. Valid: 1 to 3600. Default: 360.
             * @default 360
             */
            steps?: components["schemas"]["CountValue"] | null;
        };
        /** @description A run of positions of a rotary driver, from the given one, in its direction. */
        CrankSweepEcho: {
            /** @description How far the driver turns. Default unit: deg. Valid: over 0 and at most 720 deg. Default: 360 deg. */
            travel: components["schemas"]["Quantity"];
            /** @description Equal steps of the driver. There is one more sample than this. Valid: 1 to 3600. Default: 360. */
            steps: number;
        };
        CrankpinLoad: components["schemas"]["ExtremeCrankpinForces"] | components["schemas"]["RodThrustTrace"];
        /** @description One throw of a one-piece steel crank, with one rod, between two main bearings. */
        CrankshaftFatigueRequest: {
            /** @description Diameter of the crankpin. Default unit: mm. Valid: 5 to 2000 mm. Customary: 30 to 1200 mm. */
            crankpin_diameter: components["schemas"]["QuantityValue"];
            /** @description Diameter of a main journal. Default unit: mm. Valid: 5 to 2000 mm. */
            journal_diameter: components["schemas"]["QuantityValue"];
            /** @description Twice the crank radius. Default unit: mm. Valid: 0.1 to 20000 mm. */
            stroke: components["schemas"]["QuantityValue"];
            /** @description Length of the crankpin, between webs. Default unit: mm. Valid: 0.1 to 20000 mm. */
            crankpin_length: components["schemas"]["QuantityValue"];
            /** @description Thickness of a web, along the shaft. Default unit: mm. Valid: 0.1 to 20000 mm. */
            web_thickness: components["schemas"]["QuantityValue"];
            /** @description Width of a web, across the crank. Default unit: mm. Valid: 0.1 to 20000 mm. */
            web_width: components["schemas"]["QuantityValue"];
            /** @description Distance between the main bearings' centres. Default unit: mm. Valid: 0.1 to 20000 mm. */
            bearing_span: components["schemas"]["QuantityValue"];
            /** @description Radius from crankpin to web. Default unit: mm. Valid: 0.1 to 20000 mm. */
            crankpin_fillet_radius: components["schemas"]["QuantityValue"];
            /** @description Radius from journal to web. Default unit: mm. Valid: 0.1 to 20000 mm. Default: crankpin_fillet_radius. */
            journal_fillet_radius?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Bore of a hollow crankpin. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm.
             * @default 0
             */
            crankpin_inner_diameter?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Bore of a hollow journal. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm.
             * @default 0
             */
            journal_inner_diameter?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Where the crankpin's centre lies, as a fraction of the span. Valid: 0.3 to 0.7. Default: 0.5.
             * @default 0.5
             */
            crank_position?: components["schemas"]["RatioValue"] | null;
            /** @description The crankpin's oil hole, to check it too. */
            oil_hole?: components["schemas"]["OilHole"] | null;
            /** @description The rod's force on the crankpin. */
            load: components["schemas"]["CrankpinLoad"];
            /** @description Half the torque's range in the worst section, as `engine/torsional-vibration` gives it. It is neither the mean torque nor that of a rigid crank. Default unit: N*m. Valid: 0 to 100000000 N*m. */
            vibratory_torque: components["schemas"]["QuantityValue"];
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @default 4
             */
            strokes_per_cycle?: (2 | 4) | null;
            /**
             * @description Added to the fillets' bending, for misalignment and axial vibration. Default unit: MPa. Valid: 1 to 200 MPa. Default: 10 MPa.
             * @default 10
             */
            additional_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Stress concentration factors of the fillets: all five, or none. Default: by the formulas of IACS UR M53, as one society prints them; no published worked example checks the coefficients. */
            concentration_factors?: components["schemas"]["GivenConcentrationFactors"] | null;
            /** @description Least specified tensile strength of the steel. Default unit: MPa. Valid: 300 to 1500 MPa. Customary: 500 to 1200 MPa. */
            tensile_strength: components["schemas"]["QuantityValue"];
            /**
             * @description How the crank is made. `die_forged` covers continuous grain flow too, and `cast_cold_rolled` is cast steel with rolled fillets. Default: free_form_forged.
             * @default free_form_forged
             */
            manufacture?: ("free_form_forged" | "die_forged" | "cast_cold_rolled") | null;
            /** @description A tested fatigue strength, as for hardened fillets. It replaces the rule's at both. Default unit: MPa. Valid: 1 to 3000 MPa. */
            fillet_fatigue_strength?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Least acceptability factor. Valid: 1 to 10. Customary: 1.15 to 2. Default: 1.15.
             * @default 1.15
             */
            safety_factor?: components["schemas"]["RatioValue"] | null;
        };
        /** @description One throw of a one-piece steel crank, with one rod, between two main bearings. */
        CrankshaftFatigueRequestEcho: {
            /** @description Diameter of the crankpin. Default unit: mm. Valid: 5 to 2000 mm. Customary: 30 to 1200 mm. */
            crankpin_diameter: components["schemas"]["Quantity"];
            /** @description Diameter of a main journal. Default unit: mm. Valid: 5 to 2000 mm. */
            journal_diameter: components["schemas"]["Quantity"];
            /** @description Twice the crank radius. Default unit: mm. Valid: 0.1 to 20000 mm. */
            stroke: components["schemas"]["Quantity"];
            /** @description Length of the crankpin, between webs. Default unit: mm. Valid: 0.1 to 20000 mm. */
            crankpin_length: components["schemas"]["Quantity"];
            /** @description Thickness of a web, along the shaft. Default unit: mm. Valid: 0.1 to 20000 mm. */
            web_thickness: components["schemas"]["Quantity"];
            /** @description Width of a web, across the crank. Default unit: mm. Valid: 0.1 to 20000 mm. */
            web_width: components["schemas"]["Quantity"];
            /** @description Distance between the main bearings' centres. Default unit: mm. Valid: 0.1 to 20000 mm. */
            bearing_span: components["schemas"]["Quantity"];
            /** @description Radius from crankpin to web. Default unit: mm. Valid: 0.1 to 20000 mm. */
            crankpin_fillet_radius: components["schemas"]["Quantity"];
            /** @description Radius from journal to web. Default unit: mm. Valid: 0.1 to 20000 mm. Default: crankpin_fillet_radius. */
            journal_fillet_radius?: components["schemas"]["Quantity"] | null;
            /** @description Bore of a hollow crankpin. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm. */
            crankpin_inner_diameter: components["schemas"]["Quantity"];
            /** @description Bore of a hollow journal. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm. */
            journal_inner_diameter: components["schemas"]["Quantity"];
            /** @description Where the crankpin's centre lies, as a fraction of the span. Valid: 0.3 to 0.7. Default: 0.5. */
            crank_position: number;
            /** @description The crankpin's oil hole, to check it too. */
            oil_hole?: components["schemas"]["OilHoleEcho"] | null;
            /** @description The rod's force on the crankpin. */
            load: components["schemas"]["ExtremeCrankpinForcesEcho"] | components["schemas"]["RodThrustTraceEcho"];
            /** @description Half the torque's range in the worst section, as `engine/torsional-vibration` gives it. It is neither the mean torque nor that of a rigid crank. Default unit: N*m. Valid: 0 to 100000000 N*m. */
            vibratory_torque: components["schemas"]["Quantity"];
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @enum {integer}
             */
            strokes_per_cycle: 2 | 4;
            /** @description Added to the fillets' bending, for misalignment and axial vibration. Default unit: MPa. Valid: 1 to 200 MPa. Default: 10 MPa. */
            additional_stress: components["schemas"]["Quantity"];
            /** @description Stress concentration factors of the fillets: all five, or none. Default: by the formulas of IACS UR M53, as one society prints them; no published worked example checks the coefficients. */
            concentration_factors?: components["schemas"]["GivenConcentrationFactorsEcho"] | null;
            /** @description Least specified tensile strength of the steel. Default unit: MPa. Valid: 300 to 1500 MPa. Customary: 500 to 1200 MPa. */
            tensile_strength: components["schemas"]["Quantity"];
            /**
             * @description How the crank is made. `die_forged` covers continuous grain flow too, and `cast_cold_rolled` is cast steel with rolled fillets. Default: free_form_forged.
             * @enum {string}
             */
            manufacture: "free_form_forged" | "die_forged" | "cast_cold_rolled";
            /** @description A tested fatigue strength, as for hardened fillets. It replaces the rule's at both. Default unit: MPa. Valid: 1 to 3000 MPa. */
            fillet_fatigue_strength?: components["schemas"]["Quantity"] | null;
            /** @description Least acceptability factor. Valid: 1 to 10. Customary: 1.15 to 2. Default: 1.15. */
            safety_factor: number;
        };
        /** @description The answer of `engine/crankshaft-fatigue`. */
        CrankshaftFatigueResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "engine/crankshaft-fatigue";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["CrankshaftFatigueRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["CrankshaftFatigueResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The alternating stresses in a throw, against the strength of its steel. */
        CrankshaftFatigueResults: {
            /** @description Half the range of the force along the crank. */
            alternating_radial_force: components["schemas"]["Quantity"];
            /** @description Half the range of the force across the crank. */
            alternating_tangential_force: components["schemas"]["Quantity"];
            /** @description Alternating moment at the middle of a web. */
            web_moment: components["schemas"]["Quantity"];
            /** @description Alternating radial force in a web. */
            web_force: components["schemas"]["Quantity"];
            /** @description Alternating moment that bends the crankpin at its oil hole. */
            oil_hole_moment: components["schemas"]["Quantity"] | null;
            /** @description Nominal, from web_moment. */
            web_bending_stress: components["schemas"]["Quantity"];
            /** @description Nominal, from web_force. */
            web_direct_stress: components["schemas"]["Quantity"];
            /** @description Nominal, from the torque. */
            crankpin_shear_stress: components["schemas"]["Quantity"];
            /** @description Nominal, from the torque. */
            journal_shear_stress: components["schemas"]["Quantity"];
            /** @description By how much crankpin and journal overlap, seen along the shaft. */
            overlap: components["schemas"]["Quantity"];
            /** @description Overlap over the crankpin's diameter. */
            overlap_ratio: number;
            /** @description Web thickness over the crankpin's diameter. */
            web_thickness_ratio: number;
            /** @description Web width over the crankpin's diameter. */
            web_width_ratio: number;
            /** @description Its fillet radius over its diameter. */
            crankpin_fillet_ratio: number;
            /** @description The journal's fillet radius over the crankpin's diameter. */
            journal_fillet_ratio: number;
            /** @description Its bore over its diameter. */
            crankpin_bore_ratio: number;
            /** @description The journal's bore over the crankpin's diameter. */
            journal_bore_ratio: number;
            /** @description The hole's diameter over the crankpin's. */
            oil_hole_ratio: number | null;
            /** @description The five factors in use. */
            concentration_factors: components["schemas"]["ConcentrationFactors"];
            /** @description The fillet between crankpin and web. */
            crankpin_fillet: components["schemas"]["CrankNotch"];
            /** @description The fillet between journal and web. */
            journal_fillet: components["schemas"]["CrankNotch"];
            /** @description The mouth of the crankpin's oil hole. */
            oil_hole: components["schemas"]["CrankNotch"] | null;
            /**
             * @description The place with the least margin.
             * @enum {string}
             */
            governing_location: "crankpin_fillet" | "journal_fillet" | "oil_hole";
            /** @description Fatigue strength over equivalent stress, at the place that governs. */
            acceptability_factor: number;
        };
        /** @description A speed at which an order meets a mode. */
        CriticalSpeed: {
            /** @description Number of the mode. */
            mode: number;
            /** @description Cycles per crank turn. */
            order: number;
            /** @description Speed of the crank. */
            speed: components["schemas"]["Quantity"];
            /** @description The cylinders' amplitudes in the mode, added with their phases. Null without cylinders. */
            vector_sum: number | null;
            /** @description Whether all cylinders are in phase. Null without cylinders. */
            major: boolean | null;
            /** @description Of the first mass, from this order alone. Null if it has no harmonic. */
            free_end_amplitude: components["schemas"]["Quantity"] | null;
            /** @description In the worst shaft, from this order alone. Null if it has no harmonic. */
            vibratory_torque: components["schemas"]["Quantity"] | null;
        };
        /** @description Numbers in one unit. */
        Curve: {
            /** @description The unit, such as `mm`. */
            unit: string;
            /** @description The numbers, in order. */
            values: number[];
        };
        /** @description One cylinder and its throw. Angles run counter-clockwise, as the crank turns. */
        CustomCylinder: {
            /**
             * @description Direction of the cylinder's axis, from x. Default unit: deg. Default: 0 deg.
             * @default 0
             */
            bank_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Direction of its throw on the crankshaft. Default unit: deg. Default: 0 deg.
             * @default 0
             */
            throw_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Its place along the shaft. Default unit: mm. Default: 0 mm.
             * @default 0
             */
            position?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description One cylinder and its throw. Angles run counter-clockwise, as the crank turns. */
        CustomCylinderEcho: {
            /** @description Direction of the cylinder's axis, from x. Default unit: deg. Default: 0 deg. */
            bank_angle: components["schemas"]["Quantity"];
            /** @description Direction of its throw on the crankshaft. Default unit: deg. Default: 0 deg. */
            throw_angle: components["schemas"]["Quantity"];
            /** @description Its place along the shaft. Default unit: mm. Default: 0 mm. */
            position: components["schemas"]["Quantity"];
        };
        /** @description Any cylinders on any throws. With more than one, give the firing too. */
        CustomLayout: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "custom";
            /** @description The cylinders, from number 1. */
            cylinders: components["schemas"]["CustomCylinder"][];
        };
        /** @description Any cylinders on any throws. With more than one, give the firing too. */
        CustomLayoutEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "custom";
            /** @description The cylinders, from number 1. */
            cylinders: components["schemas"]["CustomCylinderEcho"][];
        };
        /** @description One cycle in even steps. Where a value jumps, it is the one just after. */
        CycleCurves: {
            /** @description Crank angle from cylinder 1's firing top dead centre. */
            angle: components["schemas"]["Curve"];
            /** @description The engine's torque from gas pressure. */
            gas_torque: components["schemas"]["Curve"];
            /** @description The engine's torque from its pistons' and rods' mass. */
            inertia_torque: components["schemas"]["Curve"];
            /** @description The engine's torque, positive when driving. */
            torque: components["schemas"]["Curve"];
            /** @description Absolute pressure in cylinder 1. */
            pressure: components["schemas"]["Curve"];
            /** @description Torque of cylinder 1. */
            cylinder_torque: components["schemas"]["Curve"];
            /** @description Along cylinder 1's rod, positive in compression. */
            rod_thrust: components["schemas"]["Curve"];
            /** @description Of cylinder 1's piston on its wall. */
            side_thrust: components["schemas"]["Curve"];
            /** @description Of cylinder 1's rod on its crankpin. */
            crankpin_load: components["schemas"]["Curve"];
        };
        /** @description The turning-moment diagram, as the flywheel procedures take it. */
        CycleDiagram: {
            /**
             * @description The form of the diagram.
             * @enum {string}
             */
            kind: "points";
            /** @description Crank angles. */
            angles: components["schemas"]["Curve"];
            /** @description The engine's torque at each. */
            torques: components["schemas"]["Curve"];
        };
        /** @description One term of the engine's torque: sin·sin(order·θ) + cos·cos(order·θ). */
        CycleHarmonic: {
            /** @description Cycles in each turn of the crank. */
            order: number;
            /** @description The engine's sine coefficient. */
            sin: components["schemas"]["Quantity"];
            /** @description The engine's cosine coefficient. */
            cos: components["schemas"]["Quantity"];
            /** @description Amplitude for the engine. */
            amplitude: components["schemas"]["Quantity"];
            /** @description Amplitude for one cylinder. */
            cylinder_amplitude: components["schemas"]["Quantity"];
        };
        CycleLayout: ("single" | "inline-2" | "inline-3" | "inline-4" | "inline-5" | "inline-6" | "inline-8" | "inline" | "v-twin-90" | "v6-60" | "v8-crossplane" | "v8-flatplane" | "v12-60" | "boxer-2" | "boxer-4" | "boxer-6") | components["schemas"]["VeeLayout"] | components["schemas"]["RadialLayout"] | components["schemas"]["CustomLayout"];
        /** @description An engine whose cylinders are all alike, and the pressure in them. */
        CycleRequest: {
            /** @description Twice the crank radius. Default unit: mm. Valid: over 0 mm. */
            stroke: components["schemas"]["QuantityValue"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: over 0 mm. */
            rod_length: components["schemas"]["QuantityValue"];
            /** @description Speed of the crankshaft. Default unit: rpm. Valid: over 0 rpm. */
            speed: components["schemas"]["QuantityValue"];
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @default 4
             */
            strokes_per_cycle?: (2 | 4) | null;
            /**
             * @description How the cylinders and throws are arranged. An inline crank is built to suit the firing, and `inline` takes its count from firing_order or firing_angles. Default: single.
             * @default single
             */
            layout?: components["schemas"]["CycleLayout"] | null;
            /** @description In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's, by number. Default unit: deg. */
            firing_angles?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"]) | null;
            /** @description Cylinder numbers, from 1, in the order in which they fire. Default: the layout's usual order. */
            firing_order?: components["schemas"]["CountValue"][] | null;
            /** @description Diameter of the cylinder. Default unit: mm. Valid: over 0 mm. */
            bore: components["schemas"]["QuantityValue"];
            /** @description Cylinder pressure over the cycle: a trace, or an ideal cycle. */
            pressure: components["schemas"]["CylinderPressure"];
            /** @description Piston, pin, rings and any crosshead, without the rod. Default unit: kg. Valid: at least 0 kg. */
            piston_mass: components["schemas"]["QuantityValue"];
            /** @description The whole connecting rod. Default unit: kg. Valid: at least 0 kg. */
            rod_mass: components["schemas"]["QuantityValue"];
            /** @description From the big end's centre to the rod's centre of mass, at most rod_length. Default unit: mm. Valid: at least 0 mm. Default: rod_length / 3. */
            rod_centre_from_big_end?: components["schemas"]["QuantityValue"] | null;
            /** @description Of the rod about its centre of mass, at most rod_length. Default unit: mm. Valid: at least 0 mm. Default: that of two masses at the rod's bearings. */
            rod_radius_of_gyration?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description For each cylinder, at the crank radius, net of the throw's own unbalance. Default unit: kg. Default: 0 kg.
             * @default 0
             */
            counterweight_mass?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Absolute pressure round the engine, which is added to a gauge trace. Default unit: MPa. Valid: at least 0 MPa. Default: 0.101325 MPa.
             * @default 0.101325
             */
            ambient_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Absolute pressure under the piston. Default unit: MPa. Valid: at least 0 MPa. Default: ambient_pressure. */
            crankcase_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8.
             * @default 0.8
             */
            mechanical_efficiency?: components["schemas"]["RatioValue"] | null;
            /**
             * @description The swing in speed to allow, (max − min)/mean: ±1 % is 0.02. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.02.
             * @default 0.02
             */
            speed_fluctuation?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Of all that turns with the flywheel: crankshaft, big ends and load. Default unit: kg*m^2. Valid: at least 0 kg*m^2. Default: 0 kg*m^2.
             * @default 0
             */
            other_inertia?: components["schemas"]["QuantityValue"] | null;
            /** @description Samples in each curve, ends included. No other result depends on it. Valid: 2 to 7201. Default: one for each degree. */
            curve_points?: components["schemas"]["CountValue"] | null;
        };
        /** @description An engine whose cylinders are all alike, and the pressure in them. */
        CycleRequestEcho: {
            /** @description Twice the crank radius. Default unit: mm. Valid: over 0 mm. */
            stroke: components["schemas"]["Quantity"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: over 0 mm. */
            rod_length: components["schemas"]["Quantity"];
            /** @description Speed of the crankshaft. Default unit: rpm. Valid: over 0 rpm. */
            speed: components["schemas"]["Quantity"];
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @enum {integer}
             */
            strokes_per_cycle: 2 | 4;
            /** @description How the cylinders and throws are arranged. An inline crank is built to suit the firing, and `inline` takes its count from firing_order or firing_angles. Default: single. */
            layout: ("single" | "inline-2" | "inline-3" | "inline-4" | "inline-5" | "inline-6" | "inline-8" | "inline" | "v-twin-90" | "v6-60" | "v8-crossplane" | "v8-flatplane" | "v12-60" | "boxer-2" | "boxer-4" | "boxer-6") | components["schemas"]["VeeLayoutEcho"] | components["schemas"]["RadialLayoutEcho"] | components["schemas"]["CustomLayoutEcho"];
            /** @description In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's, by number. Default unit: deg. */
            firing_angles?: components["schemas"]["Curve"] | null;
            /** @description Cylinder numbers, from 1, in the order in which they fire. Default: the layout's usual order. */
            firing_order?: number[] | null;
            /** @description Diameter of the cylinder. Default unit: mm. Valid: over 0 mm. */
            bore: components["schemas"]["Quantity"];
            /** @description Cylinder pressure over the cycle: a trace, or an ideal cycle. */
            pressure: components["schemas"]["PressureTraceEcho"] | components["schemas"]["OttoCycleEcho"] | components["schemas"]["DieselCycleEcho"] | components["schemas"]["DualCycleEcho"];
            /** @description Piston, pin, rings and any crosshead, without the rod. Default unit: kg. Valid: at least 0 kg. */
            piston_mass: components["schemas"]["Quantity"];
            /** @description The whole connecting rod. Default unit: kg. Valid: at least 0 kg. */
            rod_mass: components["schemas"]["Quantity"];
            /** @description From the big end's centre to the rod's centre of mass, at most rod_length. Default unit: mm. Valid: at least 0 mm. Default: rod_length / 3. */
            rod_centre_from_big_end?: components["schemas"]["Quantity"] | null;
            /** @description Of the rod about its centre of mass, at most rod_length. Default unit: mm. Valid: at least 0 mm. Default: that of two masses at the rod's bearings. */
            rod_radius_of_gyration?: components["schemas"]["Quantity"] | null;
            /** @description For each cylinder, at the crank radius, net of the throw's own unbalance. Default unit: kg. Default: 0 kg. */
            counterweight_mass: components["schemas"]["Quantity"];
            /** @description Absolute pressure round the engine, which is added to a gauge trace. Default unit: MPa. Valid: at least 0 MPa. Default: 0.101325 MPa. */
            ambient_pressure: components["schemas"]["Quantity"];
            /** @description Absolute pressure under the piston. Default unit: MPa. Valid: at least 0 MPa. Default: ambient_pressure. */
            crankcase_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8. */
            mechanical_efficiency: number;
            /** @description The swing in speed to allow, (max − min)/mean: ±1 % is 0.02. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.02. */
            speed_fluctuation: number;
            /** @description Of all that turns with the flywheel: crankshaft, big ends and load. Default unit: kg*m^2. Valid: at least 0 kg*m^2. Default: 0 kg*m^2. */
            other_inertia: components["schemas"]["Quantity"];
            /** @description Samples in each curve, ends included. No other result depends on it. Valid: 2 to 7201. Default: one for each degree. */
            curve_points?: number | null;
        };
        /** @description The answer of `engine/cycle`. */
        CycleResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "engine/cycle";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["CycleRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["CycleResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description Work, torque and loads over one cycle. Loads are those of one cylinder. */
        CycleResults: {
            /** @description Cylinders of the engine. */
            cylinder_count: number;
            /** @description The crank angle at which each cylinder fires, by number. */
            firing_angles: components["schemas"]["Curve"] | null;
            /** @description Cylinder numbers in the order in which they fire. */
            firing_order: number[] | null;
            /** @description From each firing to the next. */
            firing_intervals: components["schemas"]["Curve"] | null;
            /** @description Whether the intervals are equal, within 0.01°. */
            even_firing: boolean | null;
            /** @description Of one cylinder. */
            swept_volume: components["schemas"]["Quantity"];
            /** @description Swept volume of the whole engine. */
            displacement: components["schemas"]["Quantity"];
            /** @description Two strokes in each turn. */
            mean_piston_speed: components["schemas"]["Quantity"];
            /** @description The piston and the rod's small-end share. */
            reciprocating_mass: components["schemas"]["Quantity"];
            /** @description The rod's big-end share. */
            rotating_mass: components["schemas"]["Quantity"];
            /** @description Absolute, at the end of an ideal cycle's compression. */
            compression_pressure: components["schemas"]["Quantity"] | null;
            /** @description Peak pressure, absolute. */
            max_pressure: components["schemas"]["Quantity"];
            /** @description Crank angle of the peak, after firing top dead centre. */
            max_pressure_angle: components["schemas"]["Quantity"];
            /** @description An ideal cycle's volume at the end of burning over its least volume. */
            cutoff_ratio: number | null;
            /** @description Of one cylinder in one cycle, net of pumping. */
            indicated_work: components["schemas"]["Quantity"];
            /** @description Indicated work over swept volume. */
            mean_effective_pressure: components["schemas"]["Quantity"];
            /** @description The engine's mean indicated torque. */
            mean_torque: components["schemas"]["Quantity"];
            /** @description The engine's power at its pistons. */
            indicated_power: components["schemas"]["Quantity"];
            /** @description Mean torque at the shaft. */
            brake_torque: components["schemas"]["Quantity"] | null;
            /** @description Power at the shaft. */
            brake_power: components["schemas"]["Quantity"] | null;
            /** @description The engine's greatest torque. */
            max_torque: components["schemas"]["Quantity"];
            /** @description The engine's least torque. */
            min_torque: components["schemas"]["Quantity"];
            /** @description Greatest less least energy stored during a cycle. */
            energy_fluctuation: components["schemas"]["Quantity"];
            /** @description Energy fluctuation over the engine's work in a cycle. */
            energy_coefficient: number | null;
            /** @description What all that turns needs, to hold the speed fluctuation. */
            total_inertia: components["schemas"]["Quantity"];
            /** @description The flywheel's part of that. */
            required_inertia: components["schemas"]["Quantity"];
            /** @description One cylinder's greatest torque. */
            max_cylinder_torque: components["schemas"]["Quantity"];
            /** @description One cylinder's least torque. */
            min_cylinder_torque: components["schemas"]["Quantity"];
            /** @description Greatest force of the gas, less that of the crankcase. */
            max_gas_force: components["schemas"]["Quantity"];
            /** @description Greatest compression of the rod. */
            max_rod_thrust: components["schemas"]["Quantity"];
            /** @description Least rod thrust; negative is tension. */
            min_rod_thrust: components["schemas"]["Quantity"];
            /** @description Greatest force on the wall that the piston bears on while firing. */
            max_side_thrust: components["schemas"]["Quantity"];
            /** @description Least side thrust; negative is on the opposite wall. */
            min_side_thrust: components["schemas"]["Quantity"];
            /** @description Greatest load on the piston pin. */
            max_piston_pin_load: components["schemas"]["Quantity"];
            /** @description One rod's greatest load on its pin. */
            max_crankpin_load: components["schemas"]["Quantity"];
            /** @description That load's mean over the cycle. */
            mean_crankpin_load: components["schemas"]["Quantity"];
            /** @description One cylinder's greatest load on its two main bearings together. */
            max_main_bearing_load: components["schemas"]["Quantity"];
            /** @description The torque's harmonics, up to order 12. */
            torque_harmonics: components["schemas"]["CycleHarmonic"][];
            /** @description Torques and loads to plot. */
            curves: components["schemas"]["CycleCurves"];
            /** @description The engine's torque, to send to a flywheel procedure. */
            diagram: components["schemas"]["CycleDiagram"];
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        CylinderAdopt: {
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 0.01 to 100000 mm. */
            bore?: components["schemas"]["QuantityValue"] | null;
            /** @description Twice the crank radius. Default unit: mm. Valid: 0.01 to 100000 mm. */
            stroke?: components["schemas"]["QuantityValue"] | null;
            /** @description The stroke and a clearance at each end. Default unit: mm. Valid: 0.01 to 100000 mm. */
            cylinder_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Thickness of the wall, or of a wet liner. Default unit: mm. Valid: 0.01 to 100000 mm. */
            wall_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Thickness of a dry liner, if used. Default unit: mm. Valid: 0.01 to 100000 mm. */
            dry_liner_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Outer wall of the water jacket. Default unit: mm. Valid: 0.01 to 100000 mm. */
            jacket_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Gap between the cylinder and its jacket. Default unit: mm. Valid: 0.01 to 100000 mm. */
            water_space?: components["schemas"]["QuantityValue"] | null;
            /** @description Thickness of the head. Default unit: mm. Valid: 0.01 to 100000 mm. */
            head_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Nominal diameter of a stud. Default unit: mm. Valid: 0.01 to 100000 mm. */
            stud_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Circle through the studs' centres. Default unit: mm. Valid: 0.01 to 100000 mm. */
            stud_circle_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Thickness of the cylinder's flange. Default unit: mm. Valid: 0.01 to 100000 mm. */
            flange_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Outer diameter of the flange. Default unit: mm. Valid: 0.01 to 100000 mm. */
            flange_diameter?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        CylinderAdoptEcho: {
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 0.01 to 100000 mm. */
            bore?: components["schemas"]["Quantity"] | null;
            /** @description Twice the crank radius. Default unit: mm. Valid: 0.01 to 100000 mm. */
            stroke?: components["schemas"]["Quantity"] | null;
            /** @description The stroke and a clearance at each end. Default unit: mm. Valid: 0.01 to 100000 mm. */
            cylinder_length?: components["schemas"]["Quantity"] | null;
            /** @description Thickness of the wall, or of a wet liner. Default unit: mm. Valid: 0.01 to 100000 mm. */
            wall_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Thickness of a dry liner, if used. Default unit: mm. Valid: 0.01 to 100000 mm. */
            dry_liner_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Outer wall of the water jacket. Default unit: mm. Valid: 0.01 to 100000 mm. */
            jacket_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Gap between the cylinder and its jacket. Default unit: mm. Valid: 0.01 to 100000 mm. */
            water_space?: components["schemas"]["Quantity"] | null;
            /** @description Thickness of the head. Default unit: mm. Valid: 0.01 to 100000 mm. */
            head_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Nominal diameter of a stud. Default unit: mm. Valid: 0.01 to 100000 mm. */
            stud_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Circle through the studs' centres. Default unit: mm. Valid: 0.01 to 100000 mm. */
            stud_circle_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Thickness of the cylinder's flange. Default unit: mm. Valid: 0.01 to 100000 mm. */
            flange_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Outer diameter of the flange. Default unit: mm. Valid: 0.01 to 100000 mm. */
            flange_diameter?: components["schemas"]["Quantity"] | null;
        };
        CylinderPressure: components["schemas"]["PressureTrace"] | components["schemas"]["OttoCycle"] | components["schemas"]["DieselCycle"] | components["schemas"]["DualCycle"];
        /** @description An engine's bore, or the power that its bore is to be found for. */
        CylinderRequest: {
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750 mm. */
            bore?: components["schemas"]["QuantityValue"] | null;
            /** @description Power of the whole engine at its shaft. Default unit: kW. Valid: 0.001 to 200000 kW. */
            brake_power?: components["schemas"]["QuantityValue"] | null;
            /** @description Power of the whole engine at its pistons. Default unit: kW. Valid: 0.001 to 200000 kW. */
            indicated_power?: components["schemas"]["QuantityValue"] | null;
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm. */
            speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Indicated work of a cycle over the swept volume. Default unit: MPa. Valid: 0.01 to 10 MPa. Customary: 0.3 to 3 MPa. */
            mean_effective_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to 25 MPa. Default: 10 × mean_effective_pressure. */
            max_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm. */
            stroke?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Stroke over bore. It is not used if the stroke is given. Valid: 0.3 to 5. Customary: 0.8 to 2. Default: 1.25.
             * @default 1.25
             */
            stroke_bore_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8.
             * @default 0.8
             */
            mechanical_efficiency?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Cylinders of the engine. Valid: 1 to 48. Default: 1.
             * @default 1
             */
            cylinder_count?: components["schemas"]["CountValue"] | null;
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @default 4
             */
            strokes_per_cycle?: (2 | 4) | null;
            /**
             * @description Material of the wall. Default: grey-cast-iron.
             * @default grey-cast-iron
             */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "cast-steel") | null;
            /** @description Allowable hoop stress in the wall. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 100 MPa. Default: by material (grey-cast-iron: 50 MPa; nickel-cast-iron: 70 MPa; cast-steel: 100 MPa). */
            allowable_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Poisson's ratio of the wall. Valid: 0 to 0.5. Default: that of the material. */
            poisson_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description How the wall is sized: for its mean hoop stress, or for Lamé's peak at the bore. Default: thin_cylinder.
             * @default thin_cylinder
             */
            wall_method?: ("thin_cylinder" | "lame") | null;
            /** @description Thickness added to the wall for wear and reboring. Default unit: mm. Valid: 0 to 50 mm. Default: by the bore: 1.5 mm at 75 mm, rising to 12.5 mm at 400 mm. */
            reboring_allowance?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable bending stress in the head. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 30 to 50 MPa. Default: 42 MPa.
             * @default 42
             */
            allowable_head_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Plate constant of the head: 0.1 for a deep box section, 0.19 for a plain plate with a clamped rim, and 0.31 for one whose rim is free to turn. Valid: 0.01 to 1. Customary: 0.1 to 0.31. Default: 0.1.
             * @default 0.1
             */
            head_constant?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Allowable tensile stress in a stud under the gas load alone, with no preload. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 70 MPa. Default: 65 MPa.
             * @default 65
             */
            allowable_stud_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Studs that hold the head. Valid: 3 to 200. Default: the fewest that seal the joint, from min_stud_count up. */
            stud_count?: components["schemas"]["CountValue"] | null;
            /**
             * @description Smallest stud to use. Heavy-engine practice is 16 mm, lest one be twisted off. Default unit: mm. Valid: 0 to 200 mm. Default: 0 mm.
             * @default 0
             */
            min_stud_diameter?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter.
             * @default minor_diameter
             */
            thread_core?: ("minor_diameter" | "stress_area" | "fixed_ratio") | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["CylinderAdopt"] | null;
        };
        /** @description An engine's bore, or the power that its bore is to be found for. */
        CylinderRequestEcho: {
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750 mm. */
            bore?: components["schemas"]["Quantity"] | null;
            /** @description Power of the whole engine at its shaft. Default unit: kW. Valid: 0.001 to 200000 kW. */
            brake_power?: components["schemas"]["Quantity"] | null;
            /** @description Power of the whole engine at its pistons. Default unit: kW. Valid: 0.001 to 200000 kW. */
            indicated_power?: components["schemas"]["Quantity"] | null;
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm. */
            speed?: components["schemas"]["Quantity"] | null;
            /** @description Indicated work of a cycle over the swept volume. Default unit: MPa. Valid: 0.01 to 10 MPa. Customary: 0.3 to 3 MPa. */
            mean_effective_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to 25 MPa. Default: 10 × mean_effective_pressure. */
            max_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm. */
            stroke?: components["schemas"]["Quantity"] | null;
            /** @description Stroke over bore. It is not used if the stroke is given. Valid: 0.3 to 5. Customary: 0.8 to 2. Default: 1.25. */
            stroke_bore_ratio: number;
            /** @description Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8. */
            mechanical_efficiency: number;
            /** @description Cylinders of the engine. Valid: 1 to 48. Default: 1. */
            cylinder_count: number;
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @enum {integer}
             */
            strokes_per_cycle: 2 | 4;
            /**
             * @description Material of the wall. Default: grey-cast-iron.
             * @enum {string}
             */
            material: "grey-cast-iron" | "nickel-cast-iron" | "cast-steel";
            /** @description Allowable hoop stress in the wall. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 100 MPa. Default: by material (grey-cast-iron: 50 MPa; nickel-cast-iron: 70 MPa; cast-steel: 100 MPa). */
            allowable_stress?: components["schemas"]["Quantity"] | null;
            /** @description Poisson's ratio of the wall. Valid: 0 to 0.5. Default: that of the material. */
            poisson_ratio?: number | null;
            /**
             * @description How the wall is sized: for its mean hoop stress, or for Lamé's peak at the bore. Default: thin_cylinder.
             * @enum {string}
             */
            wall_method: "thin_cylinder" | "lame";
            /** @description Thickness added to the wall for wear and reboring. Default unit: mm. Valid: 0 to 50 mm. Default: by the bore: 1.5 mm at 75 mm, rising to 12.5 mm at 400 mm. */
            reboring_allowance?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bending stress in the head. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 30 to 50 MPa. Default: 42 MPa. */
            allowable_head_stress: components["schemas"]["Quantity"];
            /** @description Plate constant of the head: 0.1 for a deep box section, 0.19 for a plain plate with a clamped rim, and 0.31 for one whose rim is free to turn. Valid: 0.01 to 1. Customary: 0.1 to 0.31. Default: 0.1. */
            head_constant: number;
            /** @description Allowable tensile stress in a stud under the gas load alone, with no preload. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 70 MPa. Default: 65 MPa. */
            allowable_stud_stress: components["schemas"]["Quantity"];
            /** @description Studs that hold the head. Valid: 3 to 200. Default: the fewest that seal the joint, from min_stud_count up. */
            stud_count?: number | null;
            /** @description Smallest stud to use. Heavy-engine practice is 16 mm, lest one be twisted off. Default unit: mm. Valid: 0 to 200 mm. Default: 0 mm. */
            min_stud_diameter: components["schemas"]["Quantity"];
            /**
             * @description Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter.
             * @enum {string}
             */
            thread_core: "minor_diameter" | "stress_area" | "fixed_ratio";
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["CylinderAdoptEcho"];
        };
        /** @description The answer of `engine/cylinder`. */
        CylinderResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "engine/cylinder";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["CylinderRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["CylinderResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The dimensions of a cylinder, its head and the joint between them. */
        CylinderResults: {
            /** @description Diameter of the cylinder. */
            bore: components["schemas"]["SizedQuantity"];
            /** @description Twice the crank radius. */
            stroke: components["schemas"]["SizedQuantity"];
            /** @description The stroke and a clearance at each end. */
            cylinder_length: components["schemas"]["SizedQuantity"];
            /** @description Swept volume of the whole engine. */
            displacement: components["schemas"]["Quantity"];
            /** @description Power at the pistons. */
            indicated_power: components["schemas"]["Quantity"] | null;
            /** @description Power at the shaft. */
            brake_power: components["schemas"]["Quantity"] | null;
            /** @description Mean speed of the piston. */
            mean_piston_speed: components["schemas"]["Quantity"] | null;
            /** @description Peak pressure times the piston's area. */
            gas_load: components["schemas"]["Quantity"];
            /** @description Wall allowed for wear and reboring. */
            reboring_allowance: components["schemas"]["Quantity"];
            /** @description Wall needed for the pressure, with the reboring allowance. */
            wall_thickness_strength: components["schemas"]["Quantity"];
            /** @description Wall by rule of thumb. */
            wall_thickness_empirical: components["schemas"]["Quantity"];
            /** @description Thickness of the wall, or of a wet liner. */
            wall_thickness: components["schemas"]["SizedQuantity"];
            /** @description Outer diameter of the wall. */
            outer_diameter: components["schemas"]["Quantity"];
            /** @description Mean hoop stress in the new wall. */
            hoop_stress: components["schemas"]["Quantity"];
            /** @description Axial stress in the new wall. */
            longitudinal_stress: components["schemas"]["Quantity"];
            /** @description Hoop stress less Poisson's share of the axial one. */
            net_hoop_stress: components["schemas"]["Quantity"];
            /** @description Axial stress less Poisson's share of the hoop one. */
            net_longitudinal_stress: components["schemas"]["Quantity"];
            /** @description Lamé's hoop stress at the bore. */
            peak_hoop_stress: components["schemas"]["Quantity"];
            /** @description Thickness of a dry liner, if used. */
            dry_liner_thickness: components["schemas"]["SizedQuantity"];
            /** @description Outer wall of the water jacket. */
            jacket_thickness: components["schemas"]["SizedQuantity"];
            /** @description Gap between the cylinder and its jacket. */
            water_space: components["schemas"]["SizedQuantity"];
            /** @description Thickness of the head. */
            head_thickness: components["schemas"]["SizedQuantity"];
            /** @description Fewest studs that are usual for this bore. */
            min_stud_count: number;
            /** @description Most studs that are usual for this bore. */
            max_stud_count: number;
            /** @description Studs that hold the head. */
            stud_count: number;
            /** @description Core diameter that the load needs. */
            stud_core_needed: components["schemas"]["Quantity"];
            /** @description Nominal diameter of a stud. */
            stud_diameter: components["schemas"]["SizedQuantity"];
            /** @description Diameter that carries the load. */
            stud_core_diameter: components["schemas"]["Quantity"];
            /** @description ISO coarse thread, or null if the diameter is not one. */
            stud_thread: string | null;
            /** @description Circle through the studs' centres. */
            stud_circle_diameter: components["schemas"]["SizedQuantity"];
            /** @description From one stud to the next, along their circle. */
            stud_pitch: components["schemas"]["Quantity"];
            /** @description Closest pitch that is usual. */
            min_stud_pitch: components["schemas"]["Quantity"];
            /** @description Widest pitch that seals the joint. */
            max_stud_pitch: components["schemas"]["Quantity"];
            /** @description Thickness of the cylinder's flange. */
            flange_thickness: components["schemas"]["SizedQuantity"];
            /** @description Outer diameter of the flange. */
            flange_diameter: components["schemas"]["SizedQuantity"];
        };
        /** @description How far each limit lies from the nominal size. */
        DeviationsTolerance: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "deviations";
            /** @description Largest size less the nominal one. Default unit: mm. */
            upper: components["schemas"]["QuantityValue"];
            /** @description Smallest size less the nominal one. Default unit: mm. */
            lower: components["schemas"]["QuantityValue"];
        };
        /** @description How far each limit lies from the nominal size. */
        DeviationsToleranceEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "deviations";
            /** @description Largest size less the nominal one. Default unit: mm. */
            upper: components["schemas"]["Quantity"];
            /** @description Smallest size less the nominal one. Default unit: mm. */
            lower: components["schemas"]["Quantity"];
        };
        /** @description Burning at the compression pressure. Give cutoff_ratio or mean_effective_pressure. */
        DieselCycle: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "diesel";
            /** @description Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 10 to 25. */
            compression_ratio: components["schemas"]["RatioValue"];
            /** @description Indicated work over swept volume, net of pumping. The cycle is fitted to it. Default unit: MPa. Valid: over 0 MPa. */
            mean_effective_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Absolute pressure at the start of compression. Default unit: MPa. Valid: over 0 MPa. Default: 0.1 MPa.
             * @default 0.1
             */
            intake_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Absolute pressure on the exhaust stroke. A two-stroke does not use it. Default unit: MPa. Valid: over 0 MPa. Default: intake_pressure. */
            exhaust_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Polytropic exponent of the compression. Valid: 1.05 to 1.67. Customary: 1.2 to 1.41. Default: 1.35.
             * @default 1.35
             */
            compression_exponent?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Polytropic exponent of the expansion. Valid: 1.05 to 1.67. Customary: 1.15 to 1.41. Default: 1.3.
             * @default 1.3
             */
            expansion_exponent?: components["schemas"]["RatioValue"] | null;
            /** @description Volume at the end of burning over the least volume. It is under the compression ratio. Valid: at least 1. */
            cutoff_ratio?: components["schemas"]["RatioValue"] | null;
        };
        /** @description Burning at the compression pressure. Give cutoff_ratio or mean_effective_pressure. */
        DieselCycleEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "diesel";
            /** @description Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 10 to 25. */
            compression_ratio: number;
            /** @description Indicated work over swept volume, net of pumping. The cycle is fitted to it. Default unit: MPa. Valid: over 0 MPa. */
            mean_effective_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Absolute pressure at the start of compression. Default unit: MPa. Valid: over 0 MPa. Default: 0.1 MPa. */
            intake_pressure: components["schemas"]["Quantity"];
            /** @description Absolute pressure on the exhaust stroke. A two-stroke does not use it. Default unit: MPa. Valid: over 0 MPa. Default: intake_pressure. */
            exhaust_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Polytropic exponent of the compression. Valid: 1.05 to 1.67. Customary: 1.2 to 1.41. Default: 1.35. */
            compression_exponent: number;
            /** @description Polytropic exponent of the expansion. Valid: 1.05 to 1.67. Customary: 1.15 to 1.41. Default: 1.3. */
            expansion_exponent: number;
            /** @description Volume at the end of burning over the least volume. It is under the compression ratio. Valid: at least 1. */
            cutoff_ratio?: number | null;
        };
        /** @description One place where the stored response and today's disagree. */
        Difference: {
            /** @description The place in the stored response. It ends in `-` for an item it lacks. */
            pointer: string;
            /** @description What the stored response has there. */
            stored: unknown | null;
            /** @description What today's has, in the same units. */
            current: unknown | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        DiscSpringAdopt: {
            /** @description Discs nested in a packet. Valid: over 0. */
            parallel_count?: components["schemas"]["CountValue"] | null;
            /** @description Packets, each facing the next. Valid: over 0. */
            series_count?: components["schemas"]["CountValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        DiscSpringAdoptEcho: {
            /** @description Discs nested in a packet. Valid: over 0. */
            parallel_count?: number | null;
            /** @description Packets, each facing the next. Valid: over 0. */
            series_count?: number | null;
        };
        /** @description The stack from free to flat. */
        DiscSpringCurves: {
            /** @description Of the stack, in even steps until it is flat. */
            deflection: components["schemas"]["Curve"];
            /** @description On the stack, at each deflection. */
            load: components["schemas"]["Curve"];
        };
        /** @description A disc, with the load on a stack of them, its deflection, both or neither. */
        DiscSpringRequest: {
            /** @description Outer diameter of a disc. Default unit: mm. Valid: over 0 mm. */
            outer_diameter: components["schemas"]["QuantityValue"];
            /** @description Inner diameter of a disc. Default unit: mm. Valid: over 0 mm. */
            inner_diameter: components["schemas"]["QuantityValue"];
            /** @description Nominal thickness of a disc. Default unit: mm. Valid: over 0 mm. */
            thickness: components["schemas"]["QuantityValue"];
            /** @description Free height of a disc less its thickness. Default unit: mm. Valid: over 0 mm. */
            cone_height: components["schemas"]["QuantityValue"];
            /** @description Real thickness of a disc with contact flats: from 0.8 of thickness to all of it. Default unit: mm. Valid: over 0 mm. Default: thickness. */
            reduced_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Greatest load on the stack. It settles how many discs nest in a packet. Default unit: N. Valid: over 0 N. */
            max_load?: components["schemas"]["QuantityValue"] | null;
            /** @description Deflection wanted of the stack. It settles how many packets there are. Default unit: mm. Valid: over 0 mm. */
            deflection?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Share of cone_height by which a disc may deflect. Valid: over 0 and at most 1. Customary: 0.15 to 0.8. Default: 0.75.
             * @default 0.75
             */
            max_deflection_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Material of the spring. Default: spring-steel.
             * @default spring-steel
             */
            material?: ("spring-steel" | "stainless-spring-steel") | null;
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Lateral over axial strain. Only a disc spring depends on it. Valid: 0 to 0.5. Default: that of the material. */
            poisson_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /** @description Yield strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            yield_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable stress at the point OM, on the top face over the centre of rotation. Default unit: MPa. Valid: over 0 MPa. Default: yield_strength. */
            allowable_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Samples in each curve, its ends included. Valid: 2 to 7201. Default: 21.
             * @default 21
             */
            curve_points?: components["schemas"]["CountValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["DiscSpringAdopt"] | null;
        };
        /** @description A disc, with the load on a stack of them, its deflection, both or neither. */
        DiscSpringRequestEcho: {
            /** @description Outer diameter of a disc. Default unit: mm. Valid: over 0 mm. */
            outer_diameter: components["schemas"]["Quantity"];
            /** @description Inner diameter of a disc. Default unit: mm. Valid: over 0 mm. */
            inner_diameter: components["schemas"]["Quantity"];
            /** @description Nominal thickness of a disc. Default unit: mm. Valid: over 0 mm. */
            thickness: components["schemas"]["Quantity"];
            /** @description Free height of a disc less its thickness. Default unit: mm. Valid: over 0 mm. */
            cone_height: components["schemas"]["Quantity"];
            /** @description Real thickness of a disc with contact flats: from 0.8 of thickness to all of it. Default unit: mm. Valid: over 0 mm. Default: thickness. */
            reduced_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Greatest load on the stack. It settles how many discs nest in a packet. Default unit: N. Valid: over 0 N. */
            max_load?: components["schemas"]["Quantity"] | null;
            /** @description Deflection wanted of the stack. It settles how many packets there are. Default unit: mm. Valid: over 0 mm. */
            deflection?: components["schemas"]["Quantity"] | null;
            /** @description Share of cone_height by which a disc may deflect. Valid: over 0 and at most 1. Customary: 0.15 to 0.8. Default: 0.75. */
            max_deflection_ratio: number;
            /**
             * @description Material of the spring. Default: spring-steel.
             * @enum {string}
             */
            material: "spring-steel" | "stainless-spring-steel";
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Lateral over axial strain. Only a disc spring depends on it. Valid: 0 to 0.5. Default: that of the material. */
            poisson_ratio?: number | null;
            /** @description Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /** @description Yield strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            yield_strength?: components["schemas"]["Quantity"] | null;
            /** @description Allowable stress at the point OM, on the top face over the centre of rotation. Default unit: MPa. Valid: over 0 MPa. Default: yield_strength. */
            allowable_stress?: components["schemas"]["Quantity"] | null;
            /** @description Samples in each curve, its ends included. Valid: 2 to 7201. Default: 21. */
            curve_points: number;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["DiscSpringAdoptEcho"];
        };
        /** @description The answer of `springs/disc`. */
        DiscSpringResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "springs/disc";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["DiscSpringRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["DiscSpringResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description A stack of disc springs at its working point. A stress is positive in tension. */
        DiscSpringResults: {
            /** @description Discs nested in a packet. */
            parallel_count: components["schemas"]["SizedCount"];
            /** @description Packets, each facing the next. */
            series_count: components["schemas"]["SizedCount"];
            /** @description Deflection of one disc. */
            disc_deflection: components["schemas"]["Quantity"];
            /** @description Deflection of the stack. */
            stack_deflection: components["schemas"]["Quantity"];
            /** @description Load on one disc. */
            disc_load: components["schemas"]["Quantity"];
            /** @description Load on the stack. */
            stack_load: components["schemas"]["Quantity"];
            /** @description Load that holds the stack flat. */
            flat_load: components["schemas"]["Quantity"];
            /** @description Slope of the stack's curve at this point. */
            rate: components["schemas"]["Quantity"];
            /** @description In the stack at this point. */
            stored_energy: components["schemas"]["Quantity"];
            /** @description On the top face, over the centre of rotation. */
            stress_om: components["schemas"]["Quantity"];
            /** @description At the top of the inner edge. */
            stress_i: components["schemas"]["Quantity"];
            /** @description At the bottom of the inner edge. */
            stress_ii: components["schemas"]["Quantity"];
            /** @description At the bottom of the outer edge. */
            stress_iii: components["schemas"]["Quantity"];
            /** @description At the top of the outer edge. */
            stress_iv: components["schemas"]["Quantity"];
            /** @description Height of the stack with no load. */
            free_length: components["schemas"]["Quantity"];
            /** @description Height of the stack at this point. */
            loaded_length: components["schemas"]["Quantity"];
            /** @description Mass of the stack. */
            mass: components["schemas"]["Quantity"];
            /** @description Load against deflection. */
            curves: components["schemas"]["DiscSpringCurves"];
        };
        /** @description A disc of uniform thickness, bored for the shaft. */
        DiscWheel: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "disc";
            /** @description Largest diameter that there is room for. Default unit: mm. Valid: over 0 mm. */
            max_outer_diameter?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A disc of uniform thickness, bored for the shaft. */
        DiscWheelEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "disc";
            /** @description Largest diameter that there is room for. Default unit: mm. Valid: over 0 mm. */
            max_outer_diameter?: components["schemas"]["Quantity"] | null;
        };
        /** @description What the title block of a file says. Each entry is printed as plain text, on one line. */
        Document: {
            /** @description The name of the part or the calculation. */
            title?: string | null;
            /** @description The part number, which also names the file. */
            part_number?: string | null;
            /** @description The revision, such as `B`. */
            revision?: string | null;
            /** @description Who prepared it. */
            author?: string | null;
        };
        /** @description Burning up to a peak pressure, then at it. Give cutoff_ratio or mean_effective_pressure. */
        DualCycle: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "dual";
            /** @description Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 10 to 25. */
            compression_ratio: components["schemas"]["RatioValue"];
            /** @description Indicated work over swept volume, net of pumping. The cycle is fitted to it. Default unit: MPa. Valid: over 0 MPa. */
            mean_effective_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Absolute pressure at the start of compression. Default unit: MPa. Valid: over 0 MPa. Default: 0.1 MPa.
             * @default 0.1
             */
            intake_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Absolute pressure on the exhaust stroke. A two-stroke does not use it. Default unit: MPa. Valid: over 0 MPa. Default: intake_pressure. */
            exhaust_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Polytropic exponent of the compression. Valid: 1.05 to 1.67. Customary: 1.2 to 1.41. Default: 1.35.
             * @default 1.35
             */
            compression_exponent?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Polytropic exponent of the expansion. Valid: 1.05 to 1.67. Customary: 1.15 to 1.41. Default: 1.3.
             * @default 1.3
             */
            expansion_exponent?: components["schemas"]["RatioValue"] | null;
            /** @description Volume at the end of burning over the least volume. It is under the compression ratio. Valid: at least 1. */
            cutoff_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Peak pressure, absolute. Default unit: MPa. Valid: over 0 MPa. */
            max_pressure: components["schemas"]["QuantityValue"];
        };
        /** @description Burning up to a peak pressure, then at it. Give cutoff_ratio or mean_effective_pressure. */
        DualCycleEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "dual";
            /** @description Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 10 to 25. */
            compression_ratio: number;
            /** @description Indicated work over swept volume, net of pumping. The cycle is fitted to it. Default unit: MPa. Valid: over 0 MPa. */
            mean_effective_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Absolute pressure at the start of compression. Default unit: MPa. Valid: over 0 MPa. Default: 0.1 MPa. */
            intake_pressure: components["schemas"]["Quantity"];
            /** @description Absolute pressure on the exhaust stroke. A two-stroke does not use it. Default unit: MPa. Valid: over 0 MPa. Default: intake_pressure. */
            exhaust_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Polytropic exponent of the compression. Valid: 1.05 to 1.67. Customary: 1.2 to 1.41. Default: 1.35. */
            compression_exponent: number;
            /** @description Polytropic exponent of the expansion. Valid: 1.05 to 1.67. Customary: 1.15 to 1.41. Default: 1.3. */
            expansion_exponent: number;
            /** @description Volume at the end of burning over the least volume. It is under the compression ratio. Valid: at least 1. */
            cutoff_ratio?: number | null;
            /** @description Peak pressure, absolute. Default unit: MPa. Valid: over 0 MPa. */
            max_pressure: components["schemas"]["Quantity"];
        };
        /** @description An energy fluctuation that is already known. */
        EnergyDiagram: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "energy";
            /** @description Greatest less least stored energy in a cycle. Default unit: J. Valid: over 0 J. */
            energy_fluctuation: components["schemas"]["QuantityValue"];
            /** @description Mean power of the whole engine. Default unit: kW. Valid: over 0 kW. */
            power?: components["schemas"]["QuantityValue"] | null;
            /** @description Crank angle after which the diagram repeats. Default unit: deg. Valid: over 0 and at most 36000 deg. */
            cycle_angle?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description An energy fluctuation that is already known. */
        EnergyDiagramEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "energy";
            /** @description Greatest less least stored energy in a cycle. Default unit: J. Valid: over 0 J. */
            energy_fluctuation: components["schemas"]["Quantity"];
            /** @description Mean power of the whole engine. Default unit: kW. Valid: over 0 kW. */
            power?: components["schemas"]["Quantity"] | null;
            /** @description Crank angle after which the diagram repeats. Default unit: deg. Valid: over 0 and at most 36000 deg. */
            cycle_angle?: components["schemas"]["Quantity"] | null;
        };
        /** @description Any operation whose energy is known, such as riveting or forming. */
        EnergyOperation: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "energy";
            /** @description Energy of one operation, at the tool. Default unit: J. Valid: over 0 J. */
            energy: components["schemas"]["QuantityValue"];
        };
        /** @description Any operation whose energy is known, such as riveting or forming. */
        EnergyOperationEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "energy";
            /** @description Energy of one operation, at the tool. Default unit: J. Valid: over 0 J. */
            energy: components["schemas"]["Quantity"];
        };
        /** @description Further fields of `engine/balance`. */
        EngineBalance: {
            /** @description Between neighbouring cylinders of one bank. Required wherever a position depends on it. Default unit: mm. Valid: over 0 mm. */
            cylinder_pitch?: components["schemas"]["QuantityValue"] | null;
            /** @description How far along the shaft each even cylinder lies beyond the odd one before it. Default unit: mm. Valid: at least 0 mm. Default: 0 on shared throws, half of cylinder_pitch on own throws. */
            bank_offset?: components["schemas"]["QuantityValue"] | null;
            /** @description For each cylinder, at the crank radius: the rod's big-end share, and the throw's own unbalance if that is to be counterweighted. Default unit: kg. Valid: at least 0 kg. Default: 0 kg. */
            rotating_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description Further masses that turn with the crankshaft. Default: []. */
            extra_masses?: components["schemas"]["ExtraMass"][] | null;
            /** @description Share of each reciprocating mass that is counterweighted. Valid: 0 to 1. Default: 0.5. */
            balance_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Share of each rotating and extra mass that is counterweighted. Valid: 0 to 1. Default: 1. */
            rotating_balance?: components["schemas"]["RatioValue"] | null;
            /** @description From the shaft's axis to a counterweight's centre of mass. Default unit: mm. Valid: over 0 mm. Default: the crank radius. */
            counterweight_radius?: components["schemas"]["QuantityValue"] | null;
            /** @description Two places along the shaft to gather the counterweights in, such as the end webs or a locomotive's wheels. Default unit: mm. */
            balance_planes?: components["schemas"]["QuantityValue"][] | null;
            /** @description The place along the shaft about which couples are taken. Default unit: mm. Default: midway between the outermost cylinders. */
            reference_position?: components["schemas"]["QuantityValue"] | null;
            /** @description The piston's motion: exact, or the first two terms of its series. Default: exact. */
            kinematics?: ("exact" | "two_term") | null;
            /** @description Static load on one wheel or mount, to check the hammer blow against. Default unit: N. Valid: over 0 N. */
            wheel_load?: components["schemas"]["QuantityValue"] | null;
            /** @description A position at which to give the residual force. Default unit: deg. */
            crank_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Samples in each curve, ends included. Valid: 2 to 7201. Default: 361. */
            curve_points?: components["schemas"]["CountValue"] | null;
        };
        /** @description Further fields of `engine/balance`. */
        EngineBalanceEcho: {
            /** @description Between neighbouring cylinders of one bank. Required wherever a position depends on it. Default unit: mm. Valid: over 0 mm. */
            cylinder_pitch?: components["schemas"]["Quantity"] | null;
            /** @description How far along the shaft each even cylinder lies beyond the odd one before it. Default unit: mm. Valid: at least 0 mm. Default: 0 on shared throws, half of cylinder_pitch on own throws. */
            bank_offset?: components["schemas"]["Quantity"] | null;
            /** @description For each cylinder, at the crank radius: the rod's big-end share, and the throw's own unbalance if that is to be counterweighted. Default unit: kg. Valid: at least 0 kg. Default: 0 kg. */
            rotating_mass?: components["schemas"]["Quantity"] | null;
            /** @description Further masses that turn with the crankshaft. Default: []. */
            extra_masses?: components["schemas"]["ExtraMassEcho"][] | null;
            /** @description Share of each reciprocating mass that is counterweighted. Valid: 0 to 1. Default: 0.5. */
            balance_factor?: number | null;
            /** @description Share of each rotating and extra mass that is counterweighted. Valid: 0 to 1. Default: 1. */
            rotating_balance?: number | null;
            /** @description From the shaft's axis to a counterweight's centre of mass. Default unit: mm. Valid: over 0 mm. Default: the crank radius. */
            counterweight_radius?: components["schemas"]["Quantity"] | null;
            /** @description Two places along the shaft to gather the counterweights in, such as the end webs or a locomotive's wheels. Default unit: mm. */
            balance_planes?: components["schemas"]["Quantity"][] | null;
            /** @description The place along the shaft about which couples are taken. Default unit: mm. Default: midway between the outermost cylinders. */
            reference_position?: components["schemas"]["Quantity"] | null;
            /** @description The piston's motion: exact, or the first two terms of its series. Default: exact. */
            kinematics?: ("exact" | "two_term") | null;
            /** @description Static load on one wheel or mount, to check the hammer blow against. Default unit: N. Valid: over 0 N. */
            wheel_load?: components["schemas"]["Quantity"] | null;
            /** @description A position at which to give the residual force. Default unit: deg. */
            crank_angle?: components["schemas"]["Quantity"] | null;
            /** @description Samples in each curve, ends included. Valid: 2 to 7201. Default: 361. */
            curve_points?: number | null;
        };
        /** @description Further fields of `engine/journal-bearing`. */
        EngineBearing: {
            /** @description Steady radial load. In an engine, the mean load shows the friction and the temperature; the peak load, held steady, understates the film. Default unit: N. Valid: 0.001 to 100000000 N. */
            load?: components["schemas"]["QuantityValue"] | null;
            /** @description Half the diametral clearance: 0.00005 to 0.01 of journal_diameter, and customarily 0.00025 to 0.002 of it. Default unit: mm. Valid: over 0 mm. Default: 0.0005 × journal_diameter. */
            radial_clearance?: components["schemas"]["QuantityValue"] | null;
            /** @description A grade, which stands for typical viscosities, or those of a data sheet, which are better. Multigrades thin further under shear. Default: sae-15w-40. */
            oil?: components["schemas"]["Oil"] | null;
            /** @description Dynamic viscosity in the film, if it is known. The oil is then not used. Default unit: mPa*s. Valid: 0.01 to 100000 mPa*s. */
            viscosity?: components["schemas"]["QuantityValue"] | null;
            /** @description Mean temperature of the film, if it is known. It replaces that of the heat balance. Default unit: degC. Valid: -20 to 250 degC. */
            film_temperature?: components["schemas"]["QuantityValue"] | null;
            /** @description Density of the hot oil. Default unit: kg/m^3. Valid: 500 to 2000 kg/m^3. Default: 860 kg/m^3. */
            density?: components["schemas"]["QuantityValue"] | null;
            /** @description Specific heat of the hot oil. Default unit: J/(kg*K). Valid: 500 to 5000 J/(kg*K). Default: 2000 J/(kg*K). */
            specific_heat?: components["schemas"]["QuantityValue"] | null;
            /** @description How the oil reaches the film, and so how the heat leaves it. Default: {"kind": "hole"}. */
            oil_supply?: components["schemas"]["OilSupply"] | null;
            /** @description Thinnest film allowed. Polished engine bearings run on 0.002 mm. Default unit: mm. Valid: 1e-05 to 10 mm. Default: 0.005 mm + 0.00004 × journal_diameter. */
            allowable_film_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable load over the projected area of the lands. Default unit: MPa. Valid: 0.05 to 500 MPa. Default: 7 MPa. */
            allowable_bearing_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable temperature of the oil that leaves. Default unit: degC. Valid: 0 to 300 degC. Default: 120 degC. */
            allowable_temperature?: components["schemas"]["QuantityValue"] | null;
            /** @description Samples in each curve, ends included. Valid: 2 to 7201. Default: 181. */
            curve_points?: components["schemas"]["CountValue"] | null;
        };
        /** @description Further fields of `engine/journal-bearing`. */
        EngineBearingEcho: {
            /** @description Steady radial load. In an engine, the mean load shows the friction and the temperature; the peak load, held steady, understates the film. Default unit: N. Valid: 0.001 to 100000000 N. */
            load?: components["schemas"]["Quantity"] | null;
            /** @description Half the diametral clearance: 0.00005 to 0.01 of journal_diameter, and customarily 0.00025 to 0.002 of it. Default unit: mm. Valid: over 0 mm. Default: 0.0005 × journal_diameter. */
            radial_clearance?: components["schemas"]["Quantity"] | null;
            /** @description A grade, which stands for typical viscosities, or those of a data sheet, which are better. Multigrades thin further under shear. Default: sae-15w-40. */
            oil?: (("iso-vg-22" | "iso-vg-32" | "iso-vg-46" | "iso-vg-68" | "iso-vg-100" | "iso-vg-150" | "iso-vg-220" | "sae-20" | "sae-30" | "sae-40" | "sae-50" | "sae-0w-20" | "sae-5w-30" | "sae-10w-30" | "sae-5w-40" | "sae-10w-40" | "sae-15w-40" | "sae-20w-50") | components["schemas"]["OilViscositiesEcho"]) | null;
            /** @description Dynamic viscosity in the film, if it is known. The oil is then not used. Default unit: mPa*s. Valid: 0.01 to 100000 mPa*s. */
            viscosity?: components["schemas"]["Quantity"] | null;
            /** @description Mean temperature of the film, if it is known. It replaces that of the heat balance. Default unit: degC. Valid: -20 to 250 degC. */
            film_temperature?: components["schemas"]["Quantity"] | null;
            /** @description Density of the hot oil. Default unit: kg/m^3. Valid: 500 to 2000 kg/m^3. Default: 860 kg/m^3. */
            density?: components["schemas"]["Quantity"] | null;
            /** @description Specific heat of the hot oil. Default unit: J/(kg*K). Valid: 500 to 5000 J/(kg*K). Default: 2000 J/(kg*K). */
            specific_heat?: components["schemas"]["Quantity"] | null;
            /** @description How the oil reaches the film, and so how the heat leaves it. Default: {"kind": "hole"}. */
            oil_supply?: (components["schemas"]["HoleSupplyEcho"] | components["schemas"]["GrooveSupplyEcho"] | components["schemas"]["BathSupplyEcho"]) | null;
            /** @description Thinnest film allowed. Polished engine bearings run on 0.002 mm. Default unit: mm. Valid: 1e-05 to 10 mm. Default: 0.005 mm + 0.00004 × journal_diameter. */
            allowable_film_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Allowable load over the projected area of the lands. Default unit: MPa. Valid: 0.05 to 500 MPa. Default: 7 MPa. */
            allowable_bearing_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Allowable temperature of the oil that leaves. Default unit: degC. Valid: 0 to 300 degC. Default: 120 degC. */
            allowable_temperature?: components["schemas"]["Quantity"] | null;
            /** @description Samples in each curve, ends included. Valid: 2 to 7201. Default: 181. */
            curve_points?: number | null;
        };
        /** @description Further fields of `engine/connecting-rod`. */
        EngineConnectingRod: {
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke. */
            rod_length?: components["schemas"]["QuantityValue"] | null;
            /** @description The piston with its pin and rings, and the rod's small-end share: about a third of it. Default unit: kg. Valid: 0.0001 to 50000 kg. */
            reciprocating_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description The rod's big-end share. Counting the cap in it errs on the safe side. Default unit: kg. Valid: 0 to 50000 kg. Default: 0 kg. */
            rotating_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description Cross-section of the shank. Default: {"kind": "i_section"}. */
            section?: components["schemas"]["ShankSection"] | null;
            /** @description Material of the rod: any that has a yield strength. Default: by design_basis (classical: medium-carbon-steel; automotive_petrol: chrome-molybdenum-steel; automotive_diesel: chrome-molybdenum-steel). */
            material?: ("en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v") | null;
            /** @description Yield strength in compression. Default unit: MPa. Valid: 1 to 3000 MPa. Default: that of the material. */
            yield_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Young's modulus. Default unit: MPa. Valid: 1000 to 1000000 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Density of the shank. Default unit: kg/m^3. Valid: 500 to 25000 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /** @description Formula for the buckling load. Neither gives more than Euler's. Default: rankine. */
            buckling_method?: ("rankine" | "johnson_parabolic") | null;
            /** @description Constant of Rankine's formula: 1/7500 for mild steel, 1/9000 for wrought iron and 1/1600 for cast iron. Valid: 1e-08 to 1. Default: that of the material, else yield_strength / (π² × elastic_modulus). */
            rankine_constant?: components["schemas"]["RatioValue"] | null;
            /** @description Effective over real length, for buckling out of the plane of motion. Valid: 0.5 to 2. Default: 0.5. */
            out_of_plane_length_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Buckling load over gas load, and yield strength over the tensile stress from inertia. Valid: 1 to 30. Customary: 3 to 6. Default: by design_basis (classical: 6; automotive_petrol: 2.5; automotive_diesel: 2.5). */
            safety_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable bending stress in the shank from its own inertia. Default unit: MPa. Valid: 0.01 to 3000 MPa. Default: yield_strength / safety_factor. */
            allowable_whipping_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the crankpin over its diameter. Valid: 0.2 to 4. Customary: 1.25 to 1.5. Default: by design_basis (classical: 1.3; automotive_petrol: 0.45; automotive_diesel: 0.4). */
            crankpin_length_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol: 40 MPa; automotive_diesel: 70 MPa). */
            allowable_crankpin_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the small end's bush over the piston pin's diameter. Valid: 0.2 to 4. Customary: 1.5 to 2. Default: by design_basis (classical: 2; automotive_petrol: 1.15; automotive_diesel: 1). */
            bush_length_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 10 to 60 MPa. Default: by design_basis (classical: 15 MPa; automotive_petrol: 85 MPa; automotive_diesel: 105 MPa). */
            allowable_pin_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Wall of the big end's bearing shell. Default unit: mm. Valid: 0 to 100 mm. Default: by design_basis (classical: 3 mm; automotive_petrol: 1.5 mm; automotive_diesel: 2 mm). */
            shell_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Wall of the small end's bush. Default unit: mm. Valid: 0 to 100 mm. Default: by design_basis (classical: 3 mm; automotive_petrol: 1 mm; automotive_diesel: 1.5 mm). */
            bush_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Bolts that hold the cap. Default: 2. */
            bolt_count?: (2 | 4 | 6 | 8) | null;
            /** @description Metal between the big end's bore and the bolts, both sides together. Default unit: mm. Valid: 0 to 100 mm. Default: 3 mm. */
            bolt_clearance?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable tensile stress in a bolt under inertia alone, with no preload. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 60 MPa; automotive_petrol: 240 MPa; automotive_diesel: 150 MPa). */
            allowable_bolt_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter. */
            thread_core?: ("minor_diameter" | "stress_area" | "fixed_ratio") | null;
            /** @description Allowable bending stress in the cap. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 80 MPa; automotive_petrol: 300 MPa; automotive_diesel: 300 MPa). */
            allowable_cap_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Friction of the rings on the cylinder wall. Valid: 0 to 1. Default: 0.1. */
            ring_friction_coefficient?: components["schemas"]["RatioValue"] | null;
        };
        /** @description Further fields of `engine/connecting-rod`. */
        EngineConnectingRodEcho: {
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke. */
            rod_length?: components["schemas"]["Quantity"] | null;
            /** @description The piston with its pin and rings, and the rod's small-end share: about a third of it. Default unit: kg. Valid: 0.0001 to 50000 kg. */
            reciprocating_mass?: components["schemas"]["Quantity"] | null;
            /** @description The rod's big-end share. Counting the cap in it errs on the safe side. Default unit: kg. Valid: 0 to 50000 kg. Default: 0 kg. */
            rotating_mass?: components["schemas"]["Quantity"] | null;
            /** @description Cross-section of the shank. Default: {"kind": "i_section"}. */
            section?: (components["schemas"]["IShankEcho"] | components["schemas"]["HShankEcho"] | components["schemas"]["RectangularShankEcho"] | components["schemas"]["RoundShankEcho"]) | null;
            /** @description Material of the rod: any that has a yield strength. Default: by design_basis (classical: medium-carbon-steel; automotive_petrol: chrome-molybdenum-steel; automotive_diesel: chrome-molybdenum-steel). */
            material?: ("en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v") | null;
            /** @description Yield strength in compression. Default unit: MPa. Valid: 1 to 3000 MPa. Default: that of the material. */
            yield_strength?: components["schemas"]["Quantity"] | null;
            /** @description Young's modulus. Default unit: MPa. Valid: 1000 to 1000000 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Density of the shank. Default unit: kg/m^3. Valid: 500 to 25000 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /** @description Formula for the buckling load. Neither gives more than Euler's. Default: rankine. */
            buckling_method?: ("rankine" | "johnson_parabolic") | null;
            /** @description Constant of Rankine's formula: 1/7500 for mild steel, 1/9000 for wrought iron and 1/1600 for cast iron. Valid: 1e-08 to 1. Default: that of the material, else yield_strength / (π² × elastic_modulus). */
            rankine_constant?: number | null;
            /** @description Effective over real length, for buckling out of the plane of motion. Valid: 0.5 to 2. Default: 0.5. */
            out_of_plane_length_factor?: number | null;
            /** @description Buckling load over gas load, and yield strength over the tensile stress from inertia. Valid: 1 to 30. Customary: 3 to 6. Default: by design_basis (classical: 6; automotive_petrol: 2.5; automotive_diesel: 2.5). */
            safety_factor?: number | null;
            /** @description Allowable bending stress in the shank from its own inertia. Default unit: MPa. Valid: 0.01 to 3000 MPa. Default: yield_strength / safety_factor. */
            allowable_whipping_stress?: components["schemas"]["Quantity"] | null;
            /** @description Length of the crankpin over its diameter. Valid: 0.2 to 4. Customary: 1.25 to 1.5. Default: by design_basis (classical: 1.3; automotive_petrol: 0.45; automotive_diesel: 0.4). */
            crankpin_length_ratio?: number | null;
            /** @description Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol: 40 MPa; automotive_diesel: 70 MPa). */
            allowable_crankpin_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Length of the small end's bush over the piston pin's diameter. Valid: 0.2 to 4. Customary: 1.5 to 2. Default: by design_basis (classical: 2; automotive_petrol: 1.15; automotive_diesel: 1). */
            bush_length_ratio?: number | null;
            /** @description Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 10 to 60 MPa. Default: by design_basis (classical: 15 MPa; automotive_petrol: 85 MPa; automotive_diesel: 105 MPa). */
            allowable_pin_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Wall of the big end's bearing shell. Default unit: mm. Valid: 0 to 100 mm. Default: by design_basis (classical: 3 mm; automotive_petrol: 1.5 mm; automotive_diesel: 2 mm). */
            shell_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Wall of the small end's bush. Default unit: mm. Valid: 0 to 100 mm. Default: by design_basis (classical: 3 mm; automotive_petrol: 1 mm; automotive_diesel: 1.5 mm). */
            bush_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Bolts that hold the cap. Default: 2. */
            bolt_count?: (2 | 4 | 6 | 8) | null;
            /** @description Metal between the big end's bore and the bolts, both sides together. Default unit: mm. Valid: 0 to 100 mm. Default: 3 mm. */
            bolt_clearance?: components["schemas"]["Quantity"] | null;
            /** @description Allowable tensile stress in a bolt under inertia alone, with no preload. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 60 MPa; automotive_petrol: 240 MPa; automotive_diesel: 150 MPa). */
            allowable_bolt_stress?: components["schemas"]["Quantity"] | null;
            /** @description Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter. */
            thread_core?: ("minor_diameter" | "stress_area" | "fixed_ratio") | null;
            /** @description Allowable bending stress in the cap. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 80 MPa; automotive_petrol: 300 MPa; automotive_diesel: 300 MPa). */
            allowable_cap_stress?: components["schemas"]["Quantity"] | null;
            /** @description Friction of the rings on the cylinder wall. Valid: 0 to 1. Default: 0.1. */
            ring_friction_coefficient?: number | null;
        };
        /** @description Further fields of `engine/centre-crankshaft`. */
        EngineCrankshaft: {
            /** @description Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, 30° to 40° for diesels. Default unit: deg. Valid: 5 to 90 deg. Customary: 25 to 40 deg. Default: 35 deg. */
            max_torque_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Pressure on the piston at the angle of greatest torque. Default unit: MPa. Valid: 0.01 to 100 MPa. Default: 0.6 × max_pressure. */
            max_torque_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Weight of the flywheel. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N. */
            flywheel_weight?: components["schemas"]["QuantityValue"] | null;
            /** @description Horizontal pull on the flywheel of both strands of a belt. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N. */
            belt_pull?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of shaft that the flywheel takes up. Default unit: mm. Valid: 1 to 10000 mm. Default: 0.75 × bore. */
            flywheel_width?: components["schemas"]["QuantityValue"] | null;
            /** @description Where the flywheel sits, as a fraction of its span from the crank's side. Valid: 0.1 to 0.9. Default: 0.5. */
            flywheel_position?: components["schemas"]["RatioValue"] | null;
            /** @description Direction of the cylinder's axis. Default: horizontal. */
            orientation?: ("horizontal" | "vertical") | null;
            /** @description Allowable bending stress in crankpin, webs and journals. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 75 MPa; automotive_petrol: 90 MPa; automotive_diesel: 130 MPa). */
            allowable_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bending stress under the flywheel, where it reverses every turn. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 42 MPa. */
            allowable_shaft_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable shear stress in the crankpin and under the flywheel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 35 MPa; automotive_petrol: 45 MPa; automotive_diesel: 65 MPa). */
            allowable_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable shear stress in a journal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: allowable_shear_stress; automotive_petrol: 22 MPa; automotive_diesel: 32 MPa). */
            allowable_journal_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol: 40 MPa; automotive_diesel: 70 MPa). */
            allowable_crankpin_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable pressure in a main bearing. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 2 to 8 MPa. Default: by design_basis (classical: 6 MPa; automotive_petrol: 35 MPa; automotive_diesel: 50 MPa). */
            allowable_main_bearing_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Where the crankpin's centre lies, as a fraction of the span from bearing 1. Valid: 0.3 to 0.7. Default: 0.5. */
            crank_position?: components["schemas"]["RatioValue"] | null;
            /** @description Shortest span to try between the throw's bearings, over the bore. Valid: 1 to 5. Default: by design_basis (classical: 2; automotive_petrol: 1.1; automotive_diesel: 1.1). */
            min_span_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Thickness of a web, before its allowance, over the crankpin's diameter. Valid: 0.2 to 1.5. Default: by design_basis (classical: 0.65; automotive_petrol: 0.42; automotive_diesel: 0.42). */
            web_thickness_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Added to the thickness of a web. Default unit: mm. Valid: 0 to 100 mm. Default: by design_basis (classical: 6.35 mm; automotive_petrol: 0 mm; automotive_diesel: 0 mm). */
            web_thickness_allowance?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Further fields of `engine/centre-crankshaft`. */
        EngineCrankshaftEcho: {
            /** @description Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, 30° to 40° for diesels. Default unit: deg. Valid: 5 to 90 deg. Customary: 25 to 40 deg. Default: 35 deg. */
            max_torque_angle?: components["schemas"]["Quantity"] | null;
            /** @description Pressure on the piston at the angle of greatest torque. Default unit: MPa. Valid: 0.01 to 100 MPa. Default: 0.6 × max_pressure. */
            max_torque_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Weight of the flywheel. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N. */
            flywheel_weight?: components["schemas"]["Quantity"] | null;
            /** @description Horizontal pull on the flywheel of both strands of a belt. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N. */
            belt_pull?: components["schemas"]["Quantity"] | null;
            /** @description Length of shaft that the flywheel takes up. Default unit: mm. Valid: 1 to 10000 mm. Default: 0.75 × bore. */
            flywheel_width?: components["schemas"]["Quantity"] | null;
            /** @description Where the flywheel sits, as a fraction of its span from the crank's side. Valid: 0.1 to 0.9. Default: 0.5. */
            flywheel_position?: number | null;
            /** @description Direction of the cylinder's axis. Default: horizontal. */
            orientation?: ("horizontal" | "vertical") | null;
            /** @description Allowable bending stress in crankpin, webs and journals. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 75 MPa; automotive_petrol: 90 MPa; automotive_diesel: 130 MPa). */
            allowable_bending_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bending stress under the flywheel, where it reverses every turn. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 42 MPa. */
            allowable_shaft_bending_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable shear stress in the crankpin and under the flywheel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 35 MPa; automotive_petrol: 45 MPa; automotive_diesel: 65 MPa). */
            allowable_shear_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable shear stress in a journal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: allowable_shear_stress; automotive_petrol: 22 MPa; automotive_diesel: 32 MPa). */
            allowable_journal_shear_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: by design_basis (classical: 10 MPa; automotive_petrol: 40 MPa; automotive_diesel: 70 MPa). */
            allowable_crankpin_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Allowable pressure in a main bearing. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 2 to 8 MPa. Default: by design_basis (classical: 6 MPa; automotive_petrol: 35 MPa; automotive_diesel: 50 MPa). */
            allowable_main_bearing_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Where the crankpin's centre lies, as a fraction of the span from bearing 1. Valid: 0.3 to 0.7. Default: 0.5. */
            crank_position?: number | null;
            /** @description Shortest span to try between the throw's bearings, over the bore. Valid: 1 to 5. Default: by design_basis (classical: 2; automotive_petrol: 1.1; automotive_diesel: 1.1). */
            min_span_ratio?: number | null;
            /** @description Thickness of a web, before its allowance, over the crankpin's diameter. Valid: 0.2 to 1.5. Default: by design_basis (classical: 0.65; automotive_petrol: 0.42; automotive_diesel: 0.42). */
            web_thickness_ratio?: number | null;
            /** @description Added to the thickness of a web. Default unit: mm. Valid: 0 to 100 mm. Default: by design_basis (classical: 6.35 mm; automotive_petrol: 0 mm; automotive_diesel: 0 mm). */
            web_thickness_allowance?: components["schemas"]["Quantity"] | null;
        };
        /** @description Further fields of `engine/crankshaft-fatigue`. */
        EngineCrankshaftFatigue: {
            /** @description Radius from crankpin to web. Default unit: mm. Valid: 0.1 to 20000 mm. */
            crankpin_fillet_radius?: components["schemas"]["QuantityValue"] | null;
            /** @description Radius from journal to web. Default unit: mm. Valid: 0.1 to 20000 mm. Default: crankpin_fillet_radius. */
            journal_fillet_radius?: components["schemas"]["QuantityValue"] | null;
            /** @description Bore of a hollow crankpin. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm. */
            crankpin_inner_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Bore of a hollow journal. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm. */
            journal_inner_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description The crankpin's oil hole, to check it too. */
            oil_hole?: components["schemas"]["OilHole"] | null;
            /** @description Half the torque's range in the worst section, as `engine/torsional-vibration` gives it. It is neither the mean torque nor that of a rigid crank. Default unit: N*m. Valid: 0 to 100000000 N*m. */
            vibratory_torque?: components["schemas"]["QuantityValue"] | null;
            /** @description Added to the fillets' bending, for misalignment and axial vibration. Default unit: MPa. Valid: 1 to 200 MPa. Default: 10 MPa. */
            additional_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Stress concentration factors of the fillets: all five, or none. Default: by the formulas of IACS UR M53, as one society prints them; no published worked example checks the coefficients. */
            concentration_factors?: components["schemas"]["GivenConcentrationFactors"] | null;
            /** @description Least specified tensile strength of the steel. Default unit: MPa. Valid: 300 to 1500 MPa. Customary: 500 to 1200 MPa. */
            tensile_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description How the crank is made. `die_forged` covers continuous grain flow too, and `cast_cold_rolled` is cast steel with rolled fillets. Default: free_form_forged. */
            manufacture?: ("free_form_forged" | "die_forged" | "cast_cold_rolled") | null;
            /** @description A tested fatigue strength, as for hardened fillets. It replaces the rule's at both. Default unit: MPa. Valid: 1 to 3000 MPa. */
            fillet_fatigue_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Least acceptability factor. Valid: 1 to 10. Customary: 1.15 to 2. Default: 1.15. */
            safety_factor?: components["schemas"]["RatioValue"] | null;
        };
        /** @description Further fields of `engine/crankshaft-fatigue`. */
        EngineCrankshaftFatigueEcho: {
            /** @description Radius from crankpin to web. Default unit: mm. Valid: 0.1 to 20000 mm. */
            crankpin_fillet_radius?: components["schemas"]["Quantity"] | null;
            /** @description Radius from journal to web. Default unit: mm. Valid: 0.1 to 20000 mm. Default: crankpin_fillet_radius. */
            journal_fillet_radius?: components["schemas"]["Quantity"] | null;
            /** @description Bore of a hollow crankpin. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm. */
            crankpin_inner_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Bore of a hollow journal. Default unit: mm. Valid: 0 to 20000 mm. Default: 0 mm. */
            journal_inner_diameter?: components["schemas"]["Quantity"] | null;
            /** @description The crankpin's oil hole, to check it too. */
            oil_hole?: components["schemas"]["OilHoleEcho"] | null;
            /** @description Half the torque's range in the worst section, as `engine/torsional-vibration` gives it. It is neither the mean torque nor that of a rigid crank. Default unit: N*m. Valid: 0 to 100000000 N*m. */
            vibratory_torque?: components["schemas"]["Quantity"] | null;
            /** @description Added to the fillets' bending, for misalignment and axial vibration. Default unit: MPa. Valid: 1 to 200 MPa. Default: 10 MPa. */
            additional_stress?: components["schemas"]["Quantity"] | null;
            /** @description Stress concentration factors of the fillets: all five, or none. Default: by the formulas of IACS UR M53, as one society prints them; no published worked example checks the coefficients. */
            concentration_factors?: components["schemas"]["GivenConcentrationFactorsEcho"] | null;
            /** @description Least specified tensile strength of the steel. Default unit: MPa. Valid: 300 to 1500 MPa. Customary: 500 to 1200 MPa. */
            tensile_strength?: components["schemas"]["Quantity"] | null;
            /** @description How the crank is made. `die_forged` covers continuous grain flow too, and `cast_cold_rolled` is cast steel with rolled fillets. Default: free_form_forged. */
            manufacture?: ("free_form_forged" | "die_forged" | "cast_cold_rolled") | null;
            /** @description A tested fatigue strength, as for hardened fillets. It replaces the rule's at both. Default unit: MPa. Valid: 1 to 3000 MPa. */
            fillet_fatigue_strength?: components["schemas"]["Quantity"] | null;
            /** @description Least acceptability factor. Valid: 1 to 10. Customary: 1.15 to 2. Default: 1.15. */
            safety_factor?: number | null;
        };
        /** @description Further fields of `engine/cycle`. */
        EngineCycle: {
            /** @description Cylinder pressure over the cycle: a trace, or an ideal cycle. */
            pressure?: components["schemas"]["CylinderPressure"] | null;
            /** @description Piston, pin, rings and any crosshead, without the rod. Default unit: kg. Valid: at least 0 kg. */
            piston_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description The whole connecting rod. Default unit: kg. Valid: at least 0 kg. */
            rod_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description From the big end's centre to the rod's centre of mass, at most rod_length. Default unit: mm. Valid: at least 0 mm. Default: rod_length / 3. */
            rod_centre_from_big_end?: components["schemas"]["QuantityValue"] | null;
            /** @description Of the rod about its centre of mass, at most rod_length. Default unit: mm. Valid: at least 0 mm. Default: that of two masses at the rod's bearings. */
            rod_radius_of_gyration?: components["schemas"]["QuantityValue"] | null;
            /** @description Absolute pressure round the engine, which is added to a gauge trace. Default unit: MPa. Valid: at least 0 MPa. Default: 0.101325 MPa. */
            ambient_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Absolute pressure under the piston. Default unit: MPa. Valid: at least 0 MPa. Default: ambient_pressure. */
            crankcase_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Samples in each curve, ends included. No other result depends on it. Valid: 2 to 7201. Default: one for each degree. */
            curve_points?: components["schemas"]["CountValue"] | null;
        };
        /** @description Further fields of `engine/cycle`. */
        EngineCycleEcho: {
            /** @description Cylinder pressure over the cycle: a trace, or an ideal cycle. */
            pressure?: (components["schemas"]["PressureTraceEcho"] | components["schemas"]["OttoCycleEcho"] | components["schemas"]["DieselCycleEcho"] | components["schemas"]["DualCycleEcho"]) | null;
            /** @description Piston, pin, rings and any crosshead, without the rod. Default unit: kg. Valid: at least 0 kg. */
            piston_mass?: components["schemas"]["Quantity"] | null;
            /** @description The whole connecting rod. Default unit: kg. Valid: at least 0 kg. */
            rod_mass?: components["schemas"]["Quantity"] | null;
            /** @description From the big end's centre to the rod's centre of mass, at most rod_length. Default unit: mm. Valid: at least 0 mm. Default: rod_length / 3. */
            rod_centre_from_big_end?: components["schemas"]["Quantity"] | null;
            /** @description Of the rod about its centre of mass, at most rod_length. Default unit: mm. Valid: at least 0 mm. Default: that of two masses at the rod's bearings. */
            rod_radius_of_gyration?: components["schemas"]["Quantity"] | null;
            /** @description Absolute pressure round the engine, which is added to a gauge trace. Default unit: MPa. Valid: at least 0 MPa. Default: 0.101325 MPa. */
            ambient_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Absolute pressure under the piston. Default unit: MPa. Valid: at least 0 MPa. Default: ambient_pressure. */
            crankcase_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Samples in each curve, ends included. No other result depends on it. Valid: 2 to 7201. Default: one for each degree. */
            curve_points?: number | null;
        };
        /** @description Further fields of `engine/cylinder`. */
        EngineCylinder: {
            /** @description Stroke over bore. It is not used if the stroke is given. Valid: 0.3 to 5. Customary: 0.8 to 2. Default: 1.25. */
            stroke_bore_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Material of the wall. Default: grey-cast-iron. */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "cast-steel") | null;
            /** @description Allowable hoop stress in the wall. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 100 MPa. Default: by material (grey-cast-iron: 50 MPa; nickel-cast-iron: 70 MPa; cast-steel: 100 MPa). */
            allowable_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Poisson's ratio of the wall. Valid: 0 to 0.5. Default: that of the material. */
            poisson_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description How the wall is sized: for its mean hoop stress, or for Lamé's peak at the bore. Default: thin_cylinder. */
            wall_method?: ("thin_cylinder" | "lame") | null;
            /** @description Thickness added to the wall for wear and reboring. Default unit: mm. Valid: 0 to 50 mm. Default: by the bore: 1.5 mm at 75 mm, rising to 12.5 mm at 400 mm. */
            reboring_allowance?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bending stress in the head. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 30 to 50 MPa. Default: 42 MPa. */
            allowable_head_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Plate constant of the head: 0.1 for a deep box section, 0.19 for a plain plate with a clamped rim, and 0.31 for one whose rim is free to turn. Valid: 0.01 to 1. Customary: 0.1 to 0.31. Default: 0.1. */
            head_constant?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable tensile stress in a stud under the gas load alone, with no preload. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 70 MPa. Default: 65 MPa. */
            allowable_stud_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Studs that hold the head. Valid: 3 to 200. Default: the fewest that seal the joint, from min_stud_count up. */
            stud_count?: components["schemas"]["CountValue"] | null;
            /** @description Smallest stud to use. Heavy-engine practice is 16 mm, lest one be twisted off. Default unit: mm. Valid: 0 to 200 mm. Default: 0 mm. */
            min_stud_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter. */
            thread_core?: ("minor_diameter" | "stress_area" | "fixed_ratio") | null;
        };
        /** @description Further fields of `engine/cylinder`. */
        EngineCylinderEcho: {
            /** @description Stroke over bore. It is not used if the stroke is given. Valid: 0.3 to 5. Customary: 0.8 to 2. Default: 1.25. */
            stroke_bore_ratio?: number | null;
            /** @description Material of the wall. Default: grey-cast-iron. */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "cast-steel") | null;
            /** @description Allowable hoop stress in the wall. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 100 MPa. Default: by material (grey-cast-iron: 50 MPa; nickel-cast-iron: 70 MPa; cast-steel: 100 MPa). */
            allowable_stress?: components["schemas"]["Quantity"] | null;
            /** @description Poisson's ratio of the wall. Valid: 0 to 0.5. Default: that of the material. */
            poisson_ratio?: number | null;
            /** @description How the wall is sized: for its mean hoop stress, or for Lamé's peak at the bore. Default: thin_cylinder. */
            wall_method?: ("thin_cylinder" | "lame") | null;
            /** @description Thickness added to the wall for wear and reboring. Default unit: mm. Valid: 0 to 50 mm. Default: by the bore: 1.5 mm at 75 mm, rising to 12.5 mm at 400 mm. */
            reboring_allowance?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bending stress in the head. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 30 to 50 MPa. Default: 42 MPa. */
            allowable_head_stress?: components["schemas"]["Quantity"] | null;
            /** @description Plate constant of the head: 0.1 for a deep box section, 0.19 for a plain plate with a clamped rim, and 0.31 for one whose rim is free to turn. Valid: 0.01 to 1. Customary: 0.1 to 0.31. Default: 0.1. */
            head_constant?: number | null;
            /** @description Allowable tensile stress in a stud under the gas load alone, with no preload. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 70 MPa. Default: 65 MPa. */
            allowable_stud_stress?: components["schemas"]["Quantity"] | null;
            /** @description Studs that hold the head. Valid: 3 to 200. Default: the fewest that seal the joint, from min_stud_count up. */
            stud_count?: number | null;
            /** @description Smallest stud to use. Heavy-engine practice is 16 mm, lest one be twisted off. Default unit: mm. Valid: 0 to 200 mm. Default: 0 mm. */
            min_stud_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter. */
            thread_core?: ("minor_diameter" | "stress_area" | "fixed_ratio") | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        EngineDesignAdopt: {
            /** @description Between the connecting rod's bearing centres. Default unit: mm. Valid: 0.01 to 100000 mm. */
            rod_length?: components["schemas"]["QuantityValue"] | null;
            /** @description As `engine/cylinder` gives it. */
            cylinder?: components["schemas"]["CylinderAdopt"] | null;
            /** @description As `engine/piston` gives it. */
            piston?: components["schemas"]["PistonAdopt"] | null;
            /** @description As `engine/connecting-rod` gives it. */
            connecting_rod?: components["schemas"]["ConnectingRodAdopt"] | null;
            /** @description One throw, as `engine/centre-crankshaft` gives it. Null unless the layout is single or inline. */
            crankshaft?: components["schemas"]["CentreCrankshaftAdopt"] | null;
            /** @description As `valve-train/assembly` gives it. */
            inlet_valve_train?: components["schemas"]["ValveTrainAdopt"] | null;
            /** @description As `valve-train/assembly` gives it. */
            exhaust_valve_train?: components["schemas"]["ValveTrainAdopt"] | null;
            /** @description As `flywheel/design` gives it. */
            flywheel?: components["schemas"]["FlywheelDesignAdopt"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        EngineDesignAdoptEcho: {
            /** @description Between the connecting rod's bearing centres. Default unit: mm. Valid: 0.01 to 100000 mm. */
            rod_length?: components["schemas"]["Quantity"] | null;
            /** @description As `engine/cylinder` gives it. */
            cylinder?: components["schemas"]["CylinderAdoptEcho"] | null;
            /** @description As `engine/piston` gives it. */
            piston?: components["schemas"]["PistonAdoptEcho"] | null;
            /** @description As `engine/connecting-rod` gives it. */
            connecting_rod?: components["schemas"]["ConnectingRodAdoptEcho"] | null;
            /** @description One throw, as `engine/centre-crankshaft` gives it. Null unless the layout is single or inline. */
            crankshaft?: components["schemas"]["CentreCrankshaftAdoptEcho"] | null;
            /** @description As `valve-train/assembly` gives it. */
            inlet_valve_train?: components["schemas"]["ValveTrainAdoptEcho"] | null;
            /** @description As `valve-train/assembly` gives it. */
            exhaust_valve_train?: components["schemas"]["ValveTrainAdoptEcho"] | null;
            /** @description As `flywheel/design` gives it. */
            flywheel?: components["schemas"]["FlywheelDesignAdoptEcho"] | null;
        };
        /** @description An engine's speed, pressure and fuel, with its bore and stroke or else its power. */
        EngineDesignRequest: {
            /**
             * @description What the engine burns. For a spark-ignition gas engine, give petrol.
             * @enum {string}
             */
            fuel: "petrol" | "diesel";
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm. */
            speed: components["schemas"]["QuantityValue"];
            /** @description Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to 25 MPa. */
            max_pressure: components["schemas"]["QuantityValue"];
            /** @description Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 4 to 25. */
            compression_ratio: components["schemas"]["RatioValue"];
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750 mm. */
            bore?: components["schemas"]["QuantityValue"] | null;
            /** @description Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm. */
            stroke?: components["schemas"]["QuantityValue"] | null;
            /** @description Power of the whole engine at its shaft. Default unit: kW. Valid: 0.001 to 200000 kW. */
            brake_power?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @default 4
             */
            strokes_per_cycle?: (2 | 4) | null;
            /**
             * @description How the cylinders and throws are arranged. An inline crank is built to suit the firing, and `inline` takes its count from firing_order or firing_angles. Default: single.
             * @default single
             */
            layout?: components["schemas"]["CycleLayout"] | null;
            /** @description In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's, by number. Default unit: deg. */
            firing_angles?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"]) | null;
            /** @description Cylinder numbers, from 1, in the order in which they fire. Default: the layout's usual order. */
            firing_order?: components["schemas"]["CountValue"][] | null;
            /** @description Indicated work of a cycle over the swept volume. Default unit: MPa. Valid: 0.01 to 10 MPa. Customary: 0.3 to 3 MPa. Default: max_pressure / 6 for petrol or / 9 for diesel, or the Otto cycle's if that is more. */
            mean_effective_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8.
             * @default 0.8
             */
            mechanical_efficiency?: components["schemas"]["RatioValue"] | null;
            /** @description Where the defaults come from: classical stationary-engine practice, or car and light-truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default: classical up to 2000 rpm and 7.5 MPa, else the automotive basis of the fuel. */
            design_basis?: ("classical" | "automotive_petrol" | "automotive_diesel") | null;
            /** @description The swing in speed to allow, (max − min)/mean: ±1 % is 0.02. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.02; automotive with three or more cylinders, 0.01 for petrol or 0.005 for diesel. */
            speed_fluctuation?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Further fields of the cylinder. Default: {}.
             * @default {}
             */
            cylinder?: components["schemas"]["EngineCylinder"] | null;
            /**
             * @description Further fields of the piston. Default: {}.
             * @default {}
             */
            piston?: components["schemas"]["EnginePiston"] | null;
            /**
             * @description Further fields of the rod. Default: {}.
             * @default {}
             */
            connecting_rod?: components["schemas"]["EngineConnectingRod"] | null;
            /**
             * @description Further fields of the crankshaft. Default: {}.
             * @default {}
             */
            crankshaft?: components["schemas"]["EngineCrankshaft"] | null;
            /**
             * @description Further fields of the inlet's train. Default: {}.
             * @default {}
             */
            inlet_valve_train?: components["schemas"]["EngineValveTrain"] | null;
            /**
             * @description The same for the exhaust. Default: {}.
             * @default {}
             */
            exhaust_valve_train?: components["schemas"]["EngineValveTrain"] | null;
            /**
             * @description Further fields of the working cycle. Default: {}.
             * @default {}
             */
            cycle?: components["schemas"]["EngineCycle"] | null;
            /**
             * @description Further fields of the balance. Default: {}.
             * @default {}
             */
            balance?: components["schemas"]["EngineBalance"] | null;
            /**
             * @description Further fields of the flywheel. Default: {}.
             * @default {}
             */
            flywheel?: components["schemas"]["EngineFlywheel"] | null;
            /**
             * @description Further fields of the check for fatigue. Default: {}.
             * @default {}
             */
            crankshaft_fatigue?: components["schemas"]["EngineCrankshaftFatigue"] | null;
            /**
             * @description Further fields of the check for torsional vibration. Default: {}.
             * @default {}
             */
            torsional_vibration?: components["schemas"]["EngineTorsionalVibration"] | null;
            /**
             * @description Further fields of the big end's bearing. Default: {}.
             * @default {}
             */
            crankpin_bearing?: components["schemas"]["EngineBearing"] | null;
            /**
             * @description Further fields of a main bearing. Default: {}.
             * @default {}
             */
            main_bearing?: components["schemas"]["EngineBearing"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["EngineDesignAdopt"] | null;
        };
        /** @description An engine's speed, pressure and fuel, with its bore and stroke or else its power. */
        EngineDesignRequestEcho: {
            /**
             * @description What the engine burns. For a spark-ignition gas engine, give petrol.
             * @enum {string}
             */
            fuel: "petrol" | "diesel";
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm. */
            speed: components["schemas"]["Quantity"];
            /** @description Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to 25 MPa. */
            max_pressure: components["schemas"]["Quantity"];
            /** @description Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 4 to 25. */
            compression_ratio: number;
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750 mm. */
            bore?: components["schemas"]["Quantity"] | null;
            /** @description Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm. */
            stroke?: components["schemas"]["Quantity"] | null;
            /** @description Power of the whole engine at its shaft. Default unit: kW. Valid: 0.001 to 200000 kW. */
            brake_power?: components["schemas"]["Quantity"] | null;
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @enum {integer}
             */
            strokes_per_cycle: 2 | 4;
            /** @description How the cylinders and throws are arranged. An inline crank is built to suit the firing, and `inline` takes its count from firing_order or firing_angles. Default: single. */
            layout: ("single" | "inline-2" | "inline-3" | "inline-4" | "inline-5" | "inline-6" | "inline-8" | "inline" | "v-twin-90" | "v6-60" | "v8-crossplane" | "v8-flatplane" | "v12-60" | "boxer-2" | "boxer-4" | "boxer-6") | components["schemas"]["VeeLayoutEcho"] | components["schemas"]["RadialLayoutEcho"] | components["schemas"]["CustomLayoutEcho"];
            /** @description In place of firing_order: the crank's turn from cylinder 1's firing to each cylinder's, by number. Default unit: deg. */
            firing_angles?: components["schemas"]["Curve"] | null;
            /** @description Cylinder numbers, from 1, in the order in which they fire. Default: the layout's usual order. */
            firing_order?: number[] | null;
            /** @description Indicated work of a cycle over the swept volume. Default unit: MPa. Valid: 0.01 to 10 MPa. Customary: 0.3 to 3 MPa. Default: max_pressure / 6 for petrol or / 9 for diesel, or the Otto cycle's if that is more. */
            mean_effective_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8. */
            mechanical_efficiency: number;
            /** @description Where the defaults come from: classical stationary-engine practice, or car and light-truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default: classical up to 2000 rpm and 7.5 MPa, else the automotive basis of the fuel. */
            design_basis?: ("classical" | "automotive_petrol" | "automotive_diesel") | null;
            /** @description The swing in speed to allow, (max − min)/mean: ±1 % is 0.02. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.02; automotive with three or more cylinders, 0.01 for petrol or 0.005 for diesel. */
            speed_fluctuation?: number | null;
            /** @description Further fields of the cylinder. Default: {}. */
            cylinder: components["schemas"]["EngineCylinderEcho"];
            /** @description Further fields of the piston. Default: {}. */
            piston: components["schemas"]["EnginePistonEcho"];
            /** @description Further fields of the rod. Default: {}. */
            connecting_rod: components["schemas"]["EngineConnectingRodEcho"];
            /** @description Further fields of the crankshaft. Default: {}. */
            crankshaft: components["schemas"]["EngineCrankshaftEcho"];
            /** @description Further fields of the inlet's train. Default: {}. */
            inlet_valve_train: components["schemas"]["EngineValveTrainEcho"];
            /** @description The same for the exhaust. Default: {}. */
            exhaust_valve_train: components["schemas"]["EngineValveTrainEcho"];
            /** @description Further fields of the working cycle. Default: {}. */
            cycle: components["schemas"]["EngineCycleEcho"];
            /** @description Further fields of the balance. Default: {}. */
            balance: components["schemas"]["EngineBalanceEcho"];
            /** @description Further fields of the flywheel. Default: {}. */
            flywheel: components["schemas"]["EngineFlywheelEcho"];
            /** @description Further fields of the check for fatigue. Default: {}. */
            crankshaft_fatigue: components["schemas"]["EngineCrankshaftFatigueEcho"];
            /** @description Further fields of the check for torsional vibration. Default: {}. */
            torsional_vibration: components["schemas"]["EngineTorsionalVibrationEcho"];
            /** @description Further fields of the big end's bearing. Default: {}. */
            crankpin_bearing: components["schemas"]["EngineBearingEcho"];
            /** @description Further fields of a main bearing. Default: {}. */
            main_bearing: components["schemas"]["EngineBearingEcho"];
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["EngineDesignAdoptEcho"];
        };
        /** @description The answer of `engine/design`. */
        EngineDesignResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "engine/design";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["EngineDesignRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["EngineDesignResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The parts of an engine, sized to fit each other, and the checks of its crank train. */
        EngineDesignResults: {
            /** @description Swept volume of the whole engine. */
            displacement: components["schemas"]["Quantity"];
            /** @description Power at the shaft. */
            brake_power: components["schemas"]["Quantity"] | null;
            /** @description Between the connecting rod's bearing centres. */
            rod_length: components["schemas"]["SizedQuantity"];
            /** @description Between neighbouring cylinders of a bank. In line, it is the crank's bearing span. */
            cylinder_pitch: components["schemas"]["Quantity"] | null;
            /** @description As `engine/cylinder` gives it. */
            cylinder: components["schemas"]["CylinderResults"];
            /** @description As `engine/piston` gives it. */
            piston: components["schemas"]["PistonResults"];
            /** @description As `engine/connecting-rod` gives it. */
            connecting_rod: components["schemas"]["ConnectingRodResults"];
            /** @description One throw, as `engine/centre-crankshaft` gives it. Null unless the layout is single or inline. */
            crankshaft: components["schemas"]["CentreCrankshaftResults"] | null;
            /** @description As `valve-train/assembly` gives it. */
            inlet_valve_train: components["schemas"]["ValveTrainResults"];
            /** @description As `valve-train/assembly` gives it. */
            exhaust_valve_train: components["schemas"]["ValveTrainResults"];
            /** @description As `engine/cycle` gives it. */
            cycle: components["schemas"]["CycleResults"];
            /** @description As `engine/balance` gives it. */
            balance: components["schemas"]["BalanceResults"];
            /** @description As `flywheel/design` gives it. */
            flywheel: components["schemas"]["FlywheelDesignResults"];
            /** @description As `engine/crankshaft-fatigue` gives it. Null unless the layout is single or inline. */
            crankshaft_fatigue: components["schemas"]["CrankshaftFatigueResults"] | null;
            /** @description As `engine/torsional-vibration` gives it. Null unless the layout is single or inline. */
            torsional_vibration: components["schemas"]["TorsionalVibrationResults"] | null;
            /** @description As `engine/journal-bearing` gives it, under its mean load. Null if its film collapses. */
            crankpin_bearing: components["schemas"]["JournalBearingResults"] | null;
            /** @description The same for the most loaded main bearing. Null unless the layout is single or inline. Null if its film collapses. */
            main_bearing: components["schemas"]["JournalBearingResults"] | null;
            /** @description What gives each part's results, if posted by itself. */
            requests: components["schemas"]["EngineRequests"];
            /** @description The parts that were sized. */
            bill_of_materials: components["schemas"]["BillItem"][];
        };
        /** @description Further fields of `flywheel/design`. */
        EngineFlywheel: {
            /** @description Highest speed in service, no lower than speed. The stresses are checked at it. Default unit: rpm. Valid: over 0 rpm. */
            top_speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Inertia of the parts that already turn with the shaft. Default unit: kg*m^2. Valid: at least 0 kg*m^2. Default: 0 kg*m^2. */
            other_inertia?: components["schemas"]["QuantityValue"] | null;
            /** @description Material of the wheel. One that has no default allowable stresses needs them given. Default: grey-cast-iron. */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "en-gjl-250" | "en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v") | null;
            /** @description Density of the wheel. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /** @description Poisson's ratio of the wheel. Valid: at least 0 and under 0.5. Default: that of the material. */
            poisson_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable total stress in the rim, arms or disc at the top speed. Default unit: MPa. Valid: over 0 MPa. Default: by material (grey-cast-iron: 35 MPa; ductile-iron: 80 MPa; cast-steel: 90 MPa; mild-steel: 100 MPa; alloy-steel: 250 MPa; aluminium-alloy: 45 MPa). */
            allowable_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Greatest torque in the shaft and key. Default unit: N*m. Valid: over 0 N*m. Default: the peak of a curve, or else an estimate from the power. */
            max_torque?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable shear stress in the shaft, in torsion alone. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa. */
            allowable_shaft_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable shear stress in the key. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa. */
            allowable_key_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable pressure on the key's flank. Default unit: MPa. Valid: over 0 MPa. Default: 100 MPa. */
            allowable_key_crushing_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description The form of the wheel. Default: {"kind": "rim"}. */
            wheel?: components["schemas"]["FlywheelForm"] | null;
        };
        /** @description Further fields of `flywheel/design`. */
        EngineFlywheelEcho: {
            /** @description Highest speed in service, no lower than speed. The stresses are checked at it. Default unit: rpm. Valid: over 0 rpm. */
            top_speed?: components["schemas"]["Quantity"] | null;
            /** @description Inertia of the parts that already turn with the shaft. Default unit: kg*m^2. Valid: at least 0 kg*m^2. Default: 0 kg*m^2. */
            other_inertia?: components["schemas"]["Quantity"] | null;
            /** @description Material of the wheel. One that has no default allowable stresses needs them given. Default: grey-cast-iron. */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "en-gjl-250" | "en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v") | null;
            /** @description Density of the wheel. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /** @description Poisson's ratio of the wheel. Valid: at least 0 and under 0.5. Default: that of the material. */
            poisson_ratio?: number | null;
            /** @description Allowable total stress in the rim, arms or disc at the top speed. Default unit: MPa. Valid: over 0 MPa. Default: by material (grey-cast-iron: 35 MPa; ductile-iron: 80 MPa; cast-steel: 90 MPa; mild-steel: 100 MPa; alloy-steel: 250 MPa; aluminium-alloy: 45 MPa). */
            allowable_stress?: components["schemas"]["Quantity"] | null;
            /** @description Greatest torque in the shaft and key. Default unit: N*m. Valid: over 0 N*m. Default: the peak of a curve, or else an estimate from the power. */
            max_torque?: components["schemas"]["Quantity"] | null;
            /** @description Allowable shear stress in the shaft, in torsion alone. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa. */
            allowable_shaft_shear_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable shear stress in the key. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa. */
            allowable_key_shear_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable pressure on the key's flank. Default unit: MPa. Valid: over 0 MPa. Default: 100 MPa. */
            allowable_key_crushing_stress?: components["schemas"]["Quantity"] | null;
            /** @description The form of the wheel. Default: {"kind": "rim"}. */
            wheel?: (components["schemas"]["RimWheelEcho"] | components["schemas"]["DiscWheelEcho"]) | null;
        };
        /** @description Further fields of `engine/piston`. */
        EnginePiston: {
            /** @description Piston, pin and rings, without the rod. With it, the pin is also sized for inertia. Default unit: kg. Valid: 0.0001 to 50000 kg. */
            piston_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description Heat through one crown. Default unit: kW. Valid: 0.0001 to 10000 kW. */
            heat_flow?: components["schemas"]["QuantityValue"] | null;
            /** @description Fuel burnt for the work at the shaft. Default unit: g/(kW*h). Valid: 50 to 5000 g/(kW*h). Customary: 160 to 500 g/(kW*h). Default: 250 g/(kW*h). */
            specific_fuel_consumption?: components["schemas"]["QuantityValue"] | null;
            /** @description Higher heating value of the fuel. Default unit: kJ/kg. Valid: 5000 to 150000 kJ/kg. Default: 45000 kJ/kg. */
            heating_value?: components["schemas"]["QuantityValue"] | null;
            /** @description Share of the fuel's heat that the crown conducts; less if it is oil-cooled. Valid: 0.001 to 0.5. Default: by design_basis (classical: 0.05; automotive_petrol: 0.012; automotive_diesel: 0.02). */
            heat_fraction?: components["schemas"]["RatioValue"] | null;
            /** @description Material of the piston. Default: by design_basis (classical: grey-cast-iron; automotive_petrol: aluminium-alloy; automotive_diesel: aluminium-alloy). */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "aluminium-alloy" | "forged-steel") | null;
            /** @description Allowable bending stress in the crown. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 100 MPa. Default: by material (grey-cast-iron: 38 MPa; nickel-cast-iron: 60 MPa; aluminium-alloy: by design_basis (classical: 60 MPa; automotive_petrol: 150 MPa; automotive_diesel: 100 MPa); forged-steel: 80 MPa). */
            allowable_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Conductivity of the crown. Default unit: W/(m*K). Valid: 1 to 500 W/(m*K). Default: that of the material. */
            thermal_conductivity?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable fall in temperature from the crown's centre to its edge. Default unit: K. Valid: 1 to 1000 K. Default: by material (grey-cast-iron: 220 K; nickel-cast-iron: 220 K; aluminium-alloy: 75 K; forged-steel: 220 K). */
            allowable_temperature_difference?: components["schemas"]["QuantityValue"] | null;
            /** @description Piston rings, compression and oil together. Valid: 1 to 12. Default: by design_basis (classical: 4; automotive_petrol: 3; automotive_diesel: 3). */
            ring_count?: components["schemas"]["CountValue"] | null;
            /** @description Pressure of a ring on the cylinder wall. Default unit: MPa. Valid: 0.001 to 1 MPa. Customary: 0.025 to 0.042 MPa. Default: by design_basis (classical: 0.035 MPa; automotive_petrol: 0.16 MPa; automotive_diesel: 0.2 MPa). */
            ring_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bending stress in a ring. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 85 to 110 MPa. Default: by design_basis (classical: 90 MPa; automotive_petrol: 300 MPa; automotive_diesel: 340 MPa). */
            allowable_ring_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Least axial over radial thickness of a ring. Valid: 0.2 to 2. Default: by design_basis (classical: 0.7; automotive_petrol: 0.45; automotive_diesel: 0.6). */
            ring_aspect_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Least axial thickness of all rings together, over the bore. Valid: 0.01 to 0.5. Default: by design_basis (classical: 0.1; automotive_petrol: 0.06; automotive_diesel: 0.08). */
            min_ring_pack_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Height of the top land over the crown's thickness. Valid: 0.3 to 3. Default: by design_basis (classical: 1; automotive_petrol: 0.7; automotive_diesel: 0.9). */
            top_land_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Height of a land between rings over a ring's axial thickness. Valid: 0.3 to 5. Default: by design_basis (classical: 0.75; automotive_petrol: 1.5; automotive_diesel: 1.8). */
            ring_land_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Greatest side thrust over the gas load. Valid: 0.01 to 0.5. Default: 0.1. */
            side_thrust_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable pressure of the skirt on the wall; low for slow engines. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 0.25 to 0.5 MPa. Default: by design_basis (classical: 0.45 MPa; automotive_petrol: 1.4 MPa; automotive_diesel: 1.8 MPa). */
            allowable_skirt_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Least length of the skirt over the bore. Valid: 0.3 to 2. Default: by design_basis (classical: 0.65; automotive_petrol: 0.45; automotive_diesel: 0.55). */
            min_skirt_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Height of the pin above the skirt's middle, over the bore. Valid: 0 to 0.15. Default: by design_basis (classical: 0.03; automotive_petrol: 0.09; automotive_diesel: 0.09). */
            pin_offset_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Length of the bush in the rod's small end. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 0.45 × bore; automotive_petrol: 0.28 × bore; automotive_diesel: 0.33 × bore). */
            bush_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the piston pin. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 0.9 × bore; automotive_petrol: 0.7 × bore; automotive_diesel: 0.85 × bore). */
            pin_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Length over which the pin is taken to bend: its moment is load × this length / 8. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 1 × bore; automotive_petrol: pin_length; automotive_diesel: pin_length). */
            pin_bending_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Inner over outer diameter of the pin; 0 is solid. Valid: 0 to 0.9. Default: by design_basis (classical: 0.6; automotive_petrol: 0.65; automotive_diesel: 0.55). */
            pin_diameter_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 10 to 60 MPa. Default: by design_basis (classical: 25 MPa; automotive_petrol: 110 MPa; automotive_diesel: 110 MPa). */
            allowable_pin_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bearing pressure in the bosses. Default unit: MPa. Valid: 0.05 to 500 MPa. Default: by design_basis (classical: allowable_pin_pressure; automotive_petrol: 69 MPa; automotive_diesel: 69 MPa). */
            allowable_boss_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bending stress in the pin: 140 MPa suits alloy steel, and 84 MPa case-hardened carbon steel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 140 MPa; automotive_petrol: 450 MPa; automotive_diesel: 360 MPa). */
            allowable_pin_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable mean shear stress in the pin. Default unit: MPa. Valid: 0.01 to 3000 MPa. Default: half of allowable_pin_bending_stress. */
            allowable_pin_shear_stress?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Further fields of `engine/piston`. */
        EnginePistonEcho: {
            /** @description Piston, pin and rings, without the rod. With it, the pin is also sized for inertia. Default unit: kg. Valid: 0.0001 to 50000 kg. */
            piston_mass?: components["schemas"]["Quantity"] | null;
            /** @description Heat through one crown. Default unit: kW. Valid: 0.0001 to 10000 kW. */
            heat_flow?: components["schemas"]["Quantity"] | null;
            /** @description Fuel burnt for the work at the shaft. Default unit: g/(kW*h). Valid: 50 to 5000 g/(kW*h). Customary: 160 to 500 g/(kW*h). Default: 250 g/(kW*h). */
            specific_fuel_consumption?: components["schemas"]["Quantity"] | null;
            /** @description Higher heating value of the fuel. Default unit: kJ/kg. Valid: 5000 to 150000 kJ/kg. Default: 45000 kJ/kg. */
            heating_value?: components["schemas"]["Quantity"] | null;
            /** @description Share of the fuel's heat that the crown conducts; less if it is oil-cooled. Valid: 0.001 to 0.5. Default: by design_basis (classical: 0.05; automotive_petrol: 0.012; automotive_diesel: 0.02). */
            heat_fraction?: number | null;
            /** @description Material of the piston. Default: by design_basis (classical: grey-cast-iron; automotive_petrol: aluminium-alloy; automotive_diesel: aluminium-alloy). */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "aluminium-alloy" | "forged-steel") | null;
            /** @description Allowable bending stress in the crown. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 100 MPa. Default: by material (grey-cast-iron: 38 MPa; nickel-cast-iron: 60 MPa; aluminium-alloy: by design_basis (classical: 60 MPa; automotive_petrol: 150 MPa; automotive_diesel: 100 MPa); forged-steel: 80 MPa). */
            allowable_stress?: components["schemas"]["Quantity"] | null;
            /** @description Conductivity of the crown. Default unit: W/(m*K). Valid: 1 to 500 W/(m*K). Default: that of the material. */
            thermal_conductivity?: components["schemas"]["Quantity"] | null;
            /** @description Allowable fall in temperature from the crown's centre to its edge. Default unit: K. Valid: 1 to 1000 K. Default: by material (grey-cast-iron: 220 K; nickel-cast-iron: 220 K; aluminium-alloy: 75 K; forged-steel: 220 K). */
            allowable_temperature_difference?: components["schemas"]["Quantity"] | null;
            /** @description Piston rings, compression and oil together. Valid: 1 to 12. Default: by design_basis (classical: 4; automotive_petrol: 3; automotive_diesel: 3). */
            ring_count?: number | null;
            /** @description Pressure of a ring on the cylinder wall. Default unit: MPa. Valid: 0.001 to 1 MPa. Customary: 0.025 to 0.042 MPa. Default: by design_basis (classical: 0.035 MPa; automotive_petrol: 0.16 MPa; automotive_diesel: 0.2 MPa). */
            ring_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bending stress in a ring. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 85 to 110 MPa. Default: by design_basis (classical: 90 MPa; automotive_petrol: 300 MPa; automotive_diesel: 340 MPa). */
            allowable_ring_stress?: components["schemas"]["Quantity"] | null;
            /** @description Least axial over radial thickness of a ring. Valid: 0.2 to 2. Default: by design_basis (classical: 0.7; automotive_petrol: 0.45; automotive_diesel: 0.6). */
            ring_aspect_ratio?: number | null;
            /** @description Least axial thickness of all rings together, over the bore. Valid: 0.01 to 0.5. Default: by design_basis (classical: 0.1; automotive_petrol: 0.06; automotive_diesel: 0.08). */
            min_ring_pack_ratio?: number | null;
            /** @description Height of the top land over the crown's thickness. Valid: 0.3 to 3. Default: by design_basis (classical: 1; automotive_petrol: 0.7; automotive_diesel: 0.9). */
            top_land_ratio?: number | null;
            /** @description Height of a land between rings over a ring's axial thickness. Valid: 0.3 to 5. Default: by design_basis (classical: 0.75; automotive_petrol: 1.5; automotive_diesel: 1.8). */
            ring_land_ratio?: number | null;
            /** @description Greatest side thrust over the gas load. Valid: 0.01 to 0.5. Default: 0.1. */
            side_thrust_ratio?: number | null;
            /** @description Allowable pressure of the skirt on the wall; low for slow engines. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 0.25 to 0.5 MPa. Default: by design_basis (classical: 0.45 MPa; automotive_petrol: 1.4 MPa; automotive_diesel: 1.8 MPa). */
            allowable_skirt_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Least length of the skirt over the bore. Valid: 0.3 to 2. Default: by design_basis (classical: 0.65; automotive_petrol: 0.45; automotive_diesel: 0.55). */
            min_skirt_ratio?: number | null;
            /** @description Height of the pin above the skirt's middle, over the bore. Valid: 0 to 0.15. Default: by design_basis (classical: 0.03; automotive_petrol: 0.09; automotive_diesel: 0.09). */
            pin_offset_ratio?: number | null;
            /** @description Length of the bush in the rod's small end. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 0.45 × bore; automotive_petrol: 0.28 × bore; automotive_diesel: 0.33 × bore). */
            bush_length?: components["schemas"]["Quantity"] | null;
            /** @description Length of the piston pin. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 0.9 × bore; automotive_petrol: 0.7 × bore; automotive_diesel: 0.85 × bore). */
            pin_length?: components["schemas"]["Quantity"] | null;
            /** @description Length over which the pin is taken to bend: its moment is load × this length / 8. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 1 × bore; automotive_petrol: pin_length; automotive_diesel: pin_length). */
            pin_bending_length?: components["schemas"]["Quantity"] | null;
            /** @description Inner over outer diameter of the pin; 0 is solid. Valid: 0 to 0.9. Default: by design_basis (classical: 0.6; automotive_petrol: 0.65; automotive_diesel: 0.55). */
            pin_diameter_ratio?: number | null;
            /** @description Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 10 to 60 MPa. Default: by design_basis (classical: 25 MPa; automotive_petrol: 110 MPa; automotive_diesel: 110 MPa). */
            allowable_pin_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bearing pressure in the bosses. Default unit: MPa. Valid: 0.05 to 500 MPa. Default: by design_basis (classical: allowable_pin_pressure; automotive_petrol: 69 MPa; automotive_diesel: 69 MPa). */
            allowable_boss_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bending stress in the pin: 140 MPa suits alloy steel, and 84 MPa case-hardened carbon steel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 140 MPa; automotive_petrol: 450 MPa; automotive_diesel: 360 MPa). */
            allowable_pin_bending_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable mean shear stress in the pin. Default unit: MPa. Valid: 0.01 to 3000 MPa. Default: half of allowable_pin_bending_stress. */
            allowable_pin_shear_stress?: components["schemas"]["Quantity"] | null;
        };
        /** @description The request of each part. That of a part which is null is null too. */
        EngineRequests: {
            /** @description That of the cylinder. */
            cylinder: components["schemas"]["PartRequest"];
            /** @description That of the piston. */
            piston: components["schemas"]["PartRequest"];
            /** @description That of the connecting rod. */
            connecting_rod: components["schemas"]["PartRequest"];
            /** @description That of the crankshaft. */
            crankshaft: components["schemas"]["PartRequest"] | null;
            /** @description That of the inlet's valve train. */
            inlet_valve_train: components["schemas"]["PartRequest"];
            /** @description That of the exhaust's valve train. */
            exhaust_valve_train: components["schemas"]["PartRequest"];
            /** @description That of the working cycle. */
            cycle: components["schemas"]["PartRequest"];
            /** @description That of the balance. */
            balance: components["schemas"]["PartRequest"];
            /** @description That of the flywheel. */
            flywheel: components["schemas"]["PartRequest"];
            /** @description That of the check for fatigue. */
            crankshaft_fatigue: components["schemas"]["PartRequest"] | null;
            /** @description That of the check for torsional vibration. */
            torsional_vibration: components["schemas"]["PartRequest"] | null;
            /** @description That of the big end's bearing. */
            crankpin_bearing: components["schemas"]["PartRequest"] | null;
            /** @description That of a main bearing. */
            main_bearing: components["schemas"]["PartRequest"] | null;
        };
        /** @description Further fields of `engine/torsional-vibration`. */
        EngineTorsionalVibration: {
            /** @description The inertias, from the crank's free end. */
            masses?: components["schemas"]["TorsionalMass"][] | null;
            /** @description What joins each mass to the next: one fewer than the masses. */
            shafts?: components["schemas"]["TorsionalShaft"][] | null;
            /** @description Damping in the shafts: one over the magnifier at resonance, or twice the damping ratio. Valid: 0.001 to 2. Customary: 0.01 to 0.1. Default: 0.035. */
            loss_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Modulus of the shafts that are given by length. Default unit: MPa. Valid: 1 to 1000000 MPa. Default: 80000 MPa. */
            shear_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description A ring on the first mass. */
            damper?: components["schemas"]["TorsionalDamper"] | null;
            /** @description Lowest running speed. Default unit: rpm. Valid: 0.1 to 100000 rpm. Default: max_speed / 5. */
            min_speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Highest order whose critical speeds are listed, besides those of torque_harmonics. Valid: 1 to 24. Default: 12. */
            max_order?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable vibratory shear stress, nominal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 40 MPa. */
            allowable_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable amplitude of the free end. Default unit: deg. Valid: 0.0001 to 90 deg. */
            allowable_amplitude?: components["schemas"]["QuantityValue"] | null;
            /** @description Samples in each curve, ends included. Valid: 2 to 1001. Default: 101. */
            curve_points?: components["schemas"]["CountValue"] | null;
        };
        /** @description Further fields of `engine/torsional-vibration`. */
        EngineTorsionalVibrationEcho: {
            /** @description The inertias, from the crank's free end. */
            masses?: components["schemas"]["TorsionalMassEcho"][] | null;
            /** @description What joins each mass to the next: one fewer than the masses. */
            shafts?: components["schemas"]["TorsionalShaftEcho"][] | null;
            /** @description Damping in the shafts: one over the magnifier at resonance, or twice the damping ratio. Valid: 0.001 to 2. Customary: 0.01 to 0.1. Default: 0.035. */
            loss_factor?: number | null;
            /** @description Modulus of the shafts that are given by length. Default unit: MPa. Valid: 1 to 1000000 MPa. Default: 80000 MPa. */
            shear_modulus?: components["schemas"]["Quantity"] | null;
            /** @description A ring on the first mass. */
            damper?: (components["schemas"]["ViscousDamperEcho"] | components["schemas"]["TunedDamperEcho"]) | null;
            /** @description Lowest running speed. Default unit: rpm. Valid: 0.1 to 100000 rpm. Default: max_speed / 5. */
            min_speed?: components["schemas"]["Quantity"] | null;
            /** @description Highest order whose critical speeds are listed, besides those of torque_harmonics. Valid: 1 to 24. Default: 12. */
            max_order?: number | null;
            /** @description Allowable vibratory shear stress, nominal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 40 MPa. */
            allowable_shear_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable amplitude of the free end. Default unit: deg. Valid: 0.0001 to 90 deg. */
            allowable_amplitude?: components["schemas"]["Quantity"] | null;
            /** @description Samples in each curve, ends included. Valid: 2 to 1001. Default: 101. */
            curve_points?: number | null;
        };
        /** @description Further fields of `valve-train/assembly`. */
        EngineValveTrain: {
            /** @description Which way the valve moves as it opens. Default: opens_down. */
            valve_orientation?: ("opens_down" | "horizontal" | "opens_up") | null;
            /** @description Greatest pressure that draws the shut valve open. Default unit: MPa. Valid: over 0 MPa. Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa. */
            suction_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Crank angle by which the valve opens before its stroke begins. With closing_lag, it takes the place of action_angle in a four-stroke engine. Default unit: deg. Valid: -45 to 120 deg. */
            opening_lead?: components["schemas"]["QuantityValue"] | null;
            /** @description Crank angle by which the valve closes after its stroke ends. Default unit: deg. Valid: -45 to 120 deg. */
            closing_lag?: components["schemas"]["QuantityValue"] | null;
            /** @description Cam angle from the valve's opening to its closing. Default unit: deg. Valid: over 0 and at most 360 deg. Customary: 90 to 160 deg. Default: 120 deg, unless opening_lead and closing_lag. */
            action_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg. */
            dwell_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description How the lift follows the cam's angle. Default: polynomial_345. */
            motion_law?: ("polynomial_345" | "harmonic" | "constant_acceleration" | "cycloidal") | null;
            /** @description The valve with its retainer and a third of its spring. Default unit: kg. Valid: over 0 kg. Default: 1.5 × the mass of the valve alone. */
            valve_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description Tappet, push rod and rocker, referred to the cam's end. Default unit: kg. Valid: at least 0 kg. Default: valve_mass. */
            follower_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description Least load of the spring over the load that would part the follower from the cam. Valid: 1 to 5. Customary: 1.2 to 2. Default: 1.3. */
            contact_margin?: components["schemas"]["RatioValue"] | null;
            /** @description Rate wanted of the spring, in place of spring_load_ratio. Default unit: N/mm. Valid: over 0 N/mm. */
            spring_rate?: components["schemas"]["QuantityValue"] | null;
            /** @description Load of the spring at full lift over that with the valve shut. Valid: 1.1 to 10. Customary: 1.5 to 3.5. Default: 2.5, unless spring_rate. */
            spring_load_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Further fields of the valve. Default: {}. */
            valve?: components["schemas"]["ValveTrainValve"] | null;
            /** @description Further fields of the spring. Default: {}. */
            spring?: components["schemas"]["ValveTrainSpring"] | null;
            /** @description Further fields of the rocker arm. Default: {}. */
            rocker_arm?: components["schemas"]["ValveTrainRockerArm"] | null;
            /** @description Further fields of the cam. Default: {}. */
            cam?: components["schemas"]["ValveTrainCam"] | null;
        };
        /** @description Further fields of `valve-train/assembly`. */
        EngineValveTrainEcho: {
            /** @description Which way the valve moves as it opens. Default: opens_down. */
            valve_orientation?: ("opens_down" | "horizontal" | "opens_up") | null;
            /** @description Greatest pressure that draws the shut valve open. Default unit: MPa. Valid: over 0 MPa. Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa. */
            suction_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Crank angle by which the valve opens before its stroke begins. With closing_lag, it takes the place of action_angle in a four-stroke engine. Default unit: deg. Valid: -45 to 120 deg. */
            opening_lead?: components["schemas"]["Quantity"] | null;
            /** @description Crank angle by which the valve closes after its stroke ends. Default unit: deg. Valid: -45 to 120 deg. */
            closing_lag?: components["schemas"]["Quantity"] | null;
            /** @description Cam angle from the valve's opening to its closing. Default unit: deg. Valid: over 0 and at most 360 deg. Customary: 90 to 160 deg. Default: 120 deg, unless opening_lead and closing_lag. */
            action_angle?: components["schemas"]["Quantity"] | null;
            /** @description Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg. */
            dwell_angle?: components["schemas"]["Quantity"] | null;
            /** @description How the lift follows the cam's angle. Default: polynomial_345. */
            motion_law?: ("polynomial_345" | "harmonic" | "constant_acceleration" | "cycloidal") | null;
            /** @description The valve with its retainer and a third of its spring. Default unit: kg. Valid: over 0 kg. Default: 1.5 × the mass of the valve alone. */
            valve_mass?: components["schemas"]["Quantity"] | null;
            /** @description Tappet, push rod and rocker, referred to the cam's end. Default unit: kg. Valid: at least 0 kg. Default: valve_mass. */
            follower_mass?: components["schemas"]["Quantity"] | null;
            /** @description Least load of the spring over the load that would part the follower from the cam. Valid: 1 to 5. Customary: 1.2 to 2. Default: 1.3. */
            contact_margin?: number | null;
            /** @description Rate wanted of the spring, in place of spring_load_ratio. Default unit: N/mm. Valid: over 0 N/mm. */
            spring_rate?: components["schemas"]["Quantity"] | null;
            /** @description Load of the spring at full lift over that with the valve shut. Valid: 1.1 to 10. Customary: 1.5 to 3.5. Default: 2.5, unless spring_rate. */
            spring_load_ratio?: number | null;
            /** @description Further fields of the valve. Default: {}. */
            valve?: components["schemas"]["ValveTrainValveEcho"] | null;
            /** @description Further fields of the spring. Default: {}. */
            spring?: components["schemas"]["ValveTrainSpringEcho"] | null;
            /** @description Further fields of the rocker arm. Default: {}. */
            rocker_arm?: components["schemas"]["ValveTrainRockerArmEcho"] | null;
            /** @description Further fields of the cam. Default: {}. */
            cam?: components["schemas"]["ValveTrainCamEcho"] | null;
        };
        /** @description A body's loads and supports, with x to the right and y up. */
        EquilibriumRequest: {
            /** @description All that is known to act on the body, its weight included. */
            loads: components["schemas"]["KnownLoad"][];
            /** @description What holds the body, with at most three unknowns in all. */
            supports: components["schemas"]["BodySupport"][];
        };
        /** @description A body's loads and supports, with x to the right and y up. */
        EquilibriumRequestEcho: {
            /** @description All that is known to act on the body, its weight included. */
            loads: (components["schemas"]["KnownForceEcho"] | components["schemas"]["KnownTorqueEcho"])[];
            /** @description What holds the body, with at most three unknowns in all. */
            supports: (components["schemas"]["PinSupportEcho"] | components["schemas"]["LineSupportEcho"] | components["schemas"]["CoupleSupportEcho"])[];
        };
        /** @description The answer of `mechanisms/equilibrium`. */
        EquilibriumResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "mechanisms/equilibrium";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["EquilibriumRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["EquilibriumResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The loads taken together, and the reactions that hold them. */
        EquilibriumResults: {
            /** @description Sum of the loads' forces. */
            resultant: components["schemas"]["Vector"];
            /** @description Of the loads, about the origin. */
            resultant_moment: components["schemas"]["Quantity"];
            /** @description One for each support, in order. */
            reactions: components["schemas"]["SupportReaction"][];
            /** @description With one pin and one line, where their forces meet the loads' resultant. */
            concurrency_point: components["schemas"]["Vector"] | null;
        };
        /** @description A rod or any other link. One swing test gives its inertia, and two its centre as well. */
        EquivalentMassesRequest: {
            /** @description The whole rod. Default unit: kg. Valid: over 0 and at most 1e+12 kg. */
            mass: components["schemas"]["QuantityValue"];
            /** @description Distance between the bearing centres. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            rod_length: components["schemas"]["QuantityValue"];
            /** @description From the small end's centre to the centre of mass. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            centre_from_small_end?: components["schemas"]["QuantityValue"] | null;
            /** @description In place of that: from the big end's centre. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            centre_from_big_end?: components["schemas"]["QuantityValue"] | null;
            /** @description In place of that: what a scale reads under the small end of the level rod. Default unit: kg. Valid: over 0 and at most 1e+12 kg. */
            small_end_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description About the centre of mass. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            radius_of_gyration?: components["schemas"]["QuantityValue"] | null;
            /** @description In place of radius_of_gyration. Default unit: kg*m^2. Valid: over 0 and at most 1e+12 kg*m^2. */
            moment_of_inertia?: components["schemas"]["QuantityValue"] | null;
            /** @description A swing from the small end. */
            small_end_test?: components["schemas"]["SwingTest"] | null;
            /** @description A swing from the big end. */
            big_end_test?: components["schemas"]["SwingTest"] | null;
            /** @description Of an exact pair's first mass, from the centre of mass toward the small end. Default unit: mm. Valid: 0.001 to 1000000 mm. Default: at the small end's centre. */
            first_mass_distance?: components["schemas"]["QuantityValue"] | null;
            /** @description Of the rod, for the correction couple. Default unit: rad/s^2. Valid: -1e+12 to 1e+12 rad/s^2. */
            angular_acceleration?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A rod or any other link. One swing test gives its inertia, and two its centre as well. */
        EquivalentMassesRequestEcho: {
            /** @description The whole rod. Default unit: kg. Valid: over 0 and at most 1e+12 kg. */
            mass: components["schemas"]["Quantity"];
            /** @description Distance between the bearing centres. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            rod_length: components["schemas"]["Quantity"];
            /** @description From the small end's centre to the centre of mass. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            centre_from_small_end?: components["schemas"]["Quantity"] | null;
            /** @description In place of that: from the big end's centre. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            centre_from_big_end?: components["schemas"]["Quantity"] | null;
            /** @description In place of that: what a scale reads under the small end of the level rod. Default unit: kg. Valid: over 0 and at most 1e+12 kg. */
            small_end_mass?: components["schemas"]["Quantity"] | null;
            /** @description About the centre of mass. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            radius_of_gyration?: components["schemas"]["Quantity"] | null;
            /** @description In place of radius_of_gyration. Default unit: kg*m^2. Valid: over 0 and at most 1e+12 kg*m^2. */
            moment_of_inertia?: components["schemas"]["Quantity"] | null;
            /** @description A swing from the small end. */
            small_end_test?: components["schemas"]["SwingTestEcho"] | null;
            /** @description A swing from the big end. */
            big_end_test?: components["schemas"]["SwingTestEcho"] | null;
            /** @description Of an exact pair's first mass, from the centre of mass toward the small end. Default unit: mm. Valid: 0.001 to 1000000 mm. Default: at the small end's centre. */
            first_mass_distance?: components["schemas"]["Quantity"] | null;
            /** @description Of the rod, for the correction couple. Default unit: rad/s^2. Valid: -1e+12 to 1e+12 rad/s^2. */
            angular_acceleration?: components["schemas"]["Quantity"] | null;
        };
        /** @description The answer of `mechanisms/equivalent-masses`. */
        EquivalentMassesResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "mechanisms/equivalent-masses";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["EquivalentMassesRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["EquivalentMassesResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The rod's mass properties, an exact pair of masses, and the pair at its bearings. */
        EquivalentMassesResults: {
            /** @description Of the simple pendulum that keeps time with the small-end test. */
            small_end_pendulum_length: components["schemas"]["Quantity"] | null;
            /** @description The same for the big-end test. */
            big_end_pendulum_length: components["schemas"]["Quantity"] | null;
            /** @description To the centre of mass. */
            centre_from_small_end: components["schemas"]["Quantity"];
            /** @description To the centre of mass. */
            centre_from_big_end: components["schemas"]["Quantity"];
            /** @description About the centre of mass. */
            radius_of_gyration: components["schemas"]["Quantity"];
            /** @description About the centre of mass. */
            moment_of_inertia: components["schemas"]["Quantity"];
            /** @description From the small end's centre to its centre of percussion. */
            percussion_distance: components["schemas"]["Quantity"];
            /** @description Of the exact pair's second mass, from the centre of mass toward the big end. */
            second_mass_distance: components["schemas"]["Quantity"];
            /** @description The exact pair's mass toward the small end. */
            first_mass: components["schemas"]["Quantity"];
            /** @description The exact pair's mass toward the big end. */
            second_mass: components["schemas"]["Quantity"];
            /** @description The share that reciprocates. */
            small_end_mass: components["schemas"]["Quantity"];
            /** @description The share that turns with the crankpin. */
            big_end_mass: components["schemas"]["Quantity"];
            /** @description Of those two shares about the centre of mass. */
            end_masses_inertia: components["schemas"]["Quantity"];
            /** @description That less the rod's own. */
            correction_inertia: components["schemas"]["Quantity"];
            /** @description What makes the end masses equal to the rod, in the sense of a positive acceleration. */
            correction_couple: components["schemas"]["Quantity"] | null;
        };
        /** @description One order of one cylinder's torque, with the angle taken from its firing top dead centre. */
        ExcitingHarmonic: {
            /** @description Cycles per crank turn: a multiple of 0.5, or of 1 on a two-stroke. Valid: over 0 and at most 24. */
            order: components["schemas"]["RatioValue"];
            /**
             * @description Coefficient of sin(order × angle). Default unit: N*m. Default: 0 N*m.
             * @default 0
             */
            sin?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Coefficient of cos(order × angle). Default unit: N*m. Default: 0 N*m.
             * @default 0
             */
            cos?: components["schemas"]["QuantityValue"] | null;
            /** @description Accepted as `engine/cycle` gives it, and not used. Default unit: N*m. Valid: at least 0 N*m. */
            amplitude?: components["schemas"]["QuantityValue"] | null;
            /** @description Accepted as `engine/cycle` gives it, and used only to see that sin and cos are one cylinder's. Default unit: N*m. Valid: at least 0 N*m. */
            cylinder_amplitude?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description One order of one cylinder's torque, with the angle taken from its firing top dead centre. */
        ExcitingHarmonicEcho: {
            /** @description Cycles per crank turn: a multiple of 0.5, or of 1 on a two-stroke. Valid: over 0 and at most 24. */
            order: number;
            /** @description Coefficient of sin(order × angle). Default unit: N*m. Default: 0 N*m. */
            sin: components["schemas"]["Quantity"];
            /** @description Coefficient of cos(order × angle). Default unit: N*m. Default: 0 N*m. */
            cos: components["schemas"]["Quantity"];
            /** @description Accepted as `engine/cycle` gives it, and not used. Default unit: N*m. Valid: at least 0 N*m. */
            amplitude?: components["schemas"]["Quantity"] | null;
            /** @description Accepted as `engine/cycle` gives it, and used only to see that sin and cos are one cylinder's. Default unit: N*m. Valid: at least 0 N*m. */
            cylinder_amplitude?: components["schemas"]["Quantity"] | null;
        };
        /** @description A procedure and its inputs, or a stored response as it stands, and the title block. */
        ExportRequest: {
            /** @description The procedure, such as `engine/piston`. */
            procedure: string;
            /** @description The procedure's request. */
            inputs: {
                [key: string]: unknown;
            };
            /** @description The method version that answered. Valid: over 0. */
            method_version?: components["schemas"]["CountValue"] | null;
            /** @description The stored calculation id. */
            calculation_id?: string | null;
            /** @description The stored verdict. */
            status?: string | null;
            /** @description The stored assumptions. */
            assumptions?: {
                [key: string]: unknown;
            }[] | null;
            /** @description The stored results. */
            results?: {
                [key: string]: unknown;
            } | null;
            /** @description The stored checks. */
            checks?: {
                [key: string]: unknown;
            }[] | null;
            /** @description The stored warnings. */
            warnings?: {
                [key: string]: unknown;
            }[] | null;
            /** @description The stored working. */
            steps?: {
                [key: string]: unknown;
            }[] | null;
            /** @description What the title block says. */
            document?: components["schemas"]["Document"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        ExtensionSpringAdopt: {
            /** @description Diameter of the wire. Default unit: mm. Valid: over 0 mm. */
            wire_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Coils wound in the body. Valid: over 0. */
            body_coils?: components["schemas"]["RatioValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        ExtensionSpringAdoptEcho: {
            /** @description Diameter of the wire. Default unit: mm. Valid: over 0 mm. */
            wire_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Coils wound in the body. Valid: over 0. */
            body_coils?: number | null;
        };
        /** @description The loads on an extension spring, with one of its travel, deflection or rate. */
        ExtensionSpringRequest: {
            /** @description Greatest working load. Required unless safety_valve is given. Default unit: N. Valid: over 0 N. */
            max_load?: components["schemas"]["QuantityValue"] | null;
            /** @description Least working load, such as the preload as fitted. Default unit: N. Valid: at least 0 N. Default: 0, unless safety_valve. */
            min_load?: components["schemas"]["QuantityValue"] | null;
            /** @description Movement wanted from min_load to max_load. Default unit: mm. Valid: over 0 mm. */
            travel?: components["schemas"]["QuantityValue"] | null;
            /** @description Deflection wanted from the free length to max_load. Default unit: mm. Valid: over 0 mm. */
            deflection?: components["schemas"]["QuantityValue"] | null;
            /** @description Rate wanted. Default unit: N/mm. Valid: over 0 N/mm. */
            rate?: components["schemas"]["QuantityValue"] | null;
            /** @description A valve to take the loads and the travel from, in place of giving them. */
            safety_valve?: components["schemas"]["SafetyValve"] | null;
            /** @description Mean diameter of the coil over that of the wire. Valid: 3 to 25. Default: 8, unless a diameter of the coil is given. */
            spring_index?: components["schemas"]["RatioValue"] | null;
            /** @description Mean diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm. */
            mean_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Outer diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm. */
            outer_diameter?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Material of the wire. Default: oil-tempered-wire.
             * @default oil-tempered-wire
             */
            material?: ("oil-tempered-wire" | "hard-drawn-wire" | "music-wire" | "chrome-vanadium-wire" | "chrome-silicon-wire" | "stainless-302-wire" | "phosphor-bronze-wire") | null;
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            shear_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /** @description Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the material at the adopted wire_diameter. */
            tensile_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength, with no presetting. */
            shear_yield_strength?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2. Default: 1.25.
             * @default 1.25
             */
            safety_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default: shear_yield_strength / safety_factor. */
            allowable_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or nothing. Default: wahl.
             * @default wahl
             */
            stress_factor_method?: ("wahl" | "direct_shear" | "none") | null;
            /**
             * @description The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge. Default: metric.
             * @default metric
             */
            wire_series?: ("metric" | "swg" | "inch") | null;
            /**
             * @description What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0. Default: 0.5.
             * @default 0.5
             */
            coil_step?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Whether the load cycles between min_load and max_load often enough to cause fatigue. Default: static.
             * @default static
             */
            service?: ("static" | "fatigue") | null;
            /**
             * @description Whether the wire is shot peened, which raises its endurance strength by a fifth. Default: false.
             * @default false
             */
            shot_peened?: boolean | null;
            /** @description Peak shear stress of a zero-to-peak cycle that the wire endures. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength for about 10^7 cycles, × 1.2 if shot_peened. */
            shear_endurance_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description How often the load cycles. With it, the spring is checked for surge. Default unit: Hz. Valid: over 0 Hz. */
            operating_frequency?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Least surge frequency over operating_frequency. Valid: 1 to 100. Customary: 8 to 20. Default: 13.
             * @default 13
             */
            min_surge_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description A full loop of the coil's diameter at each end, or screwed-in plugs and no hooks. Default: loops.
             * @default loops
             */
            ends?: ("loops" | "plugs") | null;
            /**
             * @description Twice the mean radius of the bend from the body into a loop, over the wire's diameter. Valid: 2 to 25. Customary: 4 to 12. Default: 5.
             * @default 5
             */
            hook_bend_index?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable bending stress in a loop. Default unit: MPa. Valid: over 0 MPa. Default: 1.5 × allowable_shear_stress. */
            allowable_hook_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable shear stress in the bend into a loop. Default unit: MPa. Valid: over 0 MPa. Default: 0.8 × allowable_shear_stress. */
            allowable_hook_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Space between the coils with no load. Default unit: mm. Valid: at least 0 mm. Default: 0 mm.
             * @default 0
             */
            coil_gap?: components["schemas"]["QuantityValue"] | null;
            /** @description Load that is wound in, and has to be overcome before the coils part. Default unit: N. Valid: at least 0 N. Default: 0 with a coil_gap; else what winds well, but no more than half of max_load or than a min_load over 0. */
            initial_tension?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["ExtensionSpringAdopt"] | null;
        };
        /** @description The loads on an extension spring, with one of its travel, deflection or rate. */
        ExtensionSpringRequestEcho: {
            /** @description Greatest working load. Required unless safety_valve is given. Default unit: N. Valid: over 0 N. */
            max_load?: components["schemas"]["Quantity"] | null;
            /** @description Least working load, such as the preload as fitted. Default unit: N. Valid: at least 0 N. Default: 0, unless safety_valve. */
            min_load?: components["schemas"]["Quantity"] | null;
            /** @description Movement wanted from min_load to max_load. Default unit: mm. Valid: over 0 mm. */
            travel?: components["schemas"]["Quantity"] | null;
            /** @description Deflection wanted from the free length to max_load. Default unit: mm. Valid: over 0 mm. */
            deflection?: components["schemas"]["Quantity"] | null;
            /** @description Rate wanted. Default unit: N/mm. Valid: over 0 N/mm. */
            rate?: components["schemas"]["Quantity"] | null;
            /** @description A valve to take the loads and the travel from, in place of giving them. */
            safety_valve?: components["schemas"]["SafetyValveEcho"] | null;
            /** @description Mean diameter of the coil over that of the wire. Valid: 3 to 25. Default: 8, unless a diameter of the coil is given. */
            spring_index?: number | null;
            /** @description Mean diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm. */
            mean_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Outer diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm. */
            outer_diameter?: components["schemas"]["Quantity"] | null;
            /**
             * @description Material of the wire. Default: oil-tempered-wire.
             * @enum {string}
             */
            material: "oil-tempered-wire" | "hard-drawn-wire" | "music-wire" | "chrome-vanadium-wire" | "chrome-silicon-wire" | "stainless-302-wire" | "phosphor-bronze-wire";
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            shear_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /** @description Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the material at the adopted wire_diameter. */
            tensile_strength?: components["schemas"]["Quantity"] | null;
            /** @description Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength, with no presetting. */
            shear_yield_strength?: components["schemas"]["Quantity"] | null;
            /** @description Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2. Default: 1.25. */
            safety_factor: number;
            /** @description Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default: shear_yield_strength / safety_factor. */
            allowable_shear_stress?: components["schemas"]["Quantity"] | null;
            /**
             * @description What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or nothing. Default: wahl.
             * @enum {string}
             */
            stress_factor_method: "wahl" | "direct_shear" | "none";
            /**
             * @description The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge. Default: metric.
             * @enum {string}
             */
            wire_series: "metric" | "swg" | "inch";
            /** @description What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0. Default: 0.5. */
            coil_step: number;
            /**
             * @description Whether the load cycles between min_load and max_load often enough to cause fatigue. Default: static.
             * @enum {string}
             */
            service: "static" | "fatigue";
            /** @description Whether the wire is shot peened, which raises its endurance strength by a fifth. Default: false. */
            shot_peened: boolean;
            /** @description Peak shear stress of a zero-to-peak cycle that the wire endures. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength for about 10^7 cycles, × 1.2 if shot_peened. */
            shear_endurance_strength?: components["schemas"]["Quantity"] | null;
            /** @description How often the load cycles. With it, the spring is checked for surge. Default unit: Hz. Valid: over 0 Hz. */
            operating_frequency?: components["schemas"]["Quantity"] | null;
            /** @description Least surge frequency over operating_frequency. Valid: 1 to 100. Customary: 8 to 20. Default: 13. */
            min_surge_ratio: number;
            /**
             * @description A full loop of the coil's diameter at each end, or screwed-in plugs and no hooks. Default: loops.
             * @enum {string}
             */
            ends: "loops" | "plugs";
            /** @description Twice the mean radius of the bend from the body into a loop, over the wire's diameter. Valid: 2 to 25. Customary: 4 to 12. Default: 5. */
            hook_bend_index: number;
            /** @description Allowable bending stress in a loop. Default unit: MPa. Valid: over 0 MPa. Default: 1.5 × allowable_shear_stress. */
            allowable_hook_bending_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable shear stress in the bend into a loop. Default unit: MPa. Valid: over 0 MPa. Default: 0.8 × allowable_shear_stress. */
            allowable_hook_shear_stress?: components["schemas"]["Quantity"] | null;
            /** @description Space between the coils with no load. Default unit: mm. Valid: at least 0 mm. Default: 0 mm. */
            coil_gap: components["schemas"]["Quantity"];
            /** @description Load that is wound in, and has to be overcome before the coils part. Default unit: N. Valid: at least 0 N. Default: 0 with a coil_gap; else what winds well, but no more than half of max_load or than a min_load over 0. */
            initial_tension?: components["schemas"]["Quantity"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["ExtensionSpringAdoptEcho"];
        };
        /** @description The answer of `springs/extension`. */
        ExtensionSpringResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "springs/extension";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["ExtensionSpringRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["ExtensionSpringResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The dimensions of an extension spring, with its rate and the stresses in body and hooks. */
        ExtensionSpringResults: {
            /** @description Diameter of the wire. */
            wire_diameter: components["schemas"]["SizedQuantity"];
            /** @description The wire's gauge, such as `SWG 7`, if wire_series is swg. */
            wire_gauge: string | null;
            /** @description Of the wire adopted. */
            tensile_strength: components["schemas"]["Quantity"];
            /** @description Of the wire adopted. */
            shear_yield_strength: components["schemas"]["Quantity"];
            /** @description Stiffness with the coils adopted. */
            rate: components["schemas"]["Quantity"];
            /** @description Axial spacing of the active coils with no load. */
            pitch: components["schemas"]["Quantity"];
            /** @description From the free length to max_load. */
            max_deflection: components["schemas"]["Quantity"];
            /** @description In the wire at max_load. */
            max_shear_stress: components["schemas"]["Quantity"];
            /** @description Wire in one spring. */
            wire_length: components["schemas"]["Quantity"];
            /** @description Mass of the spring. */
            mass: components["schemas"]["Quantity"];
            /** @description Least working load. */
            min_load: components["schemas"]["Quantity"];
            /** @description Greatest working load. */
            max_load: components["schemas"]["Quantity"];
            /** @description Mean diameter of the coil over that of the wire. */
            spring_index: number;
            /** @description Of the coil, at the wire's centre. */
            mean_diameter: components["schemas"]["Quantity"];
            /** @description Over the coil, with no load. */
            outer_diameter: components["schemas"]["Quantity"];
            /** @description Inside the coil, with no load. */
            inner_diameter: components["schemas"]["Quantity"];
            /** @description What stress_factor_method multiplies plain torsion by. */
            stress_factor: number;
            /** @description In the wire at min_load. */
            min_shear_stress: components["schemas"]["Quantity"];
            /** @description Mean of the cycle, in fatigue service. */
            mean_shear_stress: components["schemas"]["Quantity"] | null;
            /** @description Amplitude (half the range) of the cycle, in fatigue service. */
            alternating_shear_stress: components["schemas"]["Quantity"] | null;
            /** @description On the modified Soderberg line, in fatigue service. */
            fatigue_safety_factor: number | null;
            /** @description From the free length to min_load. */
            min_deflection: components["schemas"]["Quantity"];
            /** @description Movement from min_load to max_load. */
            travel: components["schemas"]["Quantity"];
            /** @description Length under min_load. */
            length_at_min_load: components["schemas"]["Quantity"];
            /** @description Length under max_load. */
            length_at_max_load: components["schemas"]["Quantity"];
            /** @description Work done from the free length to max_load. */
            stored_energy: components["schemas"]["Quantity"];
            /** @description Lowest natural frequency with both ends held. */
            surge_frequency: components["schemas"]["Quantity"];
            /** @description Coils wound in the body. */
            body_coils: components["schemas"]["SizedCount"];
            /** @description The body's coils and what the loops add to them. */
            active_coils: number;
            /** @description Over the body's coils, with no load. */
            body_length: components["schemas"]["Quantity"];
            /** @description Inside the loops with no load; with plugs, the body's length. */
            free_length: components["schemas"]["Quantity"];
            /** @description Load at which the coils begin to part. */
            initial_tension: components["schemas"]["Quantity"];
            /** @description Plain torsion from the initial tension. */
            initial_stress: components["schemas"]["Quantity"];
            /** @description On the inside of a loop at max_load. */
            hook_bending_stress: components["schemas"]["Quantity"] | null;
            /** @description In the bend into a loop at max_load. */
            hook_shear_stress: components["schemas"]["Quantity"] | null;
        };
        /** @description A mass that turns with the crankshaft, such as a web or a counterweight that exists. */
        ExtraMass: {
            /** @description Its mass. Default unit: kg. Valid: over 0 kg. */
            mass: components["schemas"]["QuantityValue"];
            /** @description From the shaft's axis to its centre of mass. Default unit: mm. Valid: over 0 mm. */
            radius: components["schemas"]["QuantityValue"];
            /** @description Its direction, measured as the throws' angles are. Default unit: deg. */
            angle: components["schemas"]["QuantityValue"];
            /**
             * @description Its place along the shaft. Default unit: mm. Default: 0 mm.
             * @default 0
             */
            position?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A mass that turns with the crankshaft, such as a web or a counterweight that exists. */
        ExtraMassEcho: {
            /** @description Its mass. Default unit: kg. Valid: over 0 kg. */
            mass: components["schemas"]["Quantity"];
            /** @description From the shaft's axis to its centre of mass. Default unit: mm. Valid: over 0 mm. */
            radius: components["schemas"]["Quantity"];
            /** @description Its direction, measured as the throws' angles are. Default unit: deg. */
            angle: components["schemas"]["Quantity"];
            /** @description Its place along the shaft. Default unit: mm. Default: 0 mm. */
            position: components["schemas"]["Quantity"];
        };
        /** @description The extremes of the rod's force on the crankpin. For a first estimate on a four-stroke, send the gas load as the greatest radial force, alone. */
        ExtremeCrankpinForces: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "extremes";
            /** @description Greatest force along the crank, positive towards the shaft's axis. Default unit: N. Valid: -1000000000 to 1000000000 N. */
            max_radial_force: components["schemas"]["QuantityValue"];
            /**
             * @description Least force along the crank. Default unit: N. Valid: -1000000000 to 1000000000 N. Default: 0 N.
             * @default 0
             */
            min_radial_force?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Greatest force across the crank, positive when it drives. Default unit: N. Valid: -1000000000 to 1000000000 N. Default: 0 N.
             * @default 0
             */
            max_tangential_force?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Least force across the crank. Default unit: N. Valid: -1000000000 to 1000000000 N. Default: 0 N.
             * @default 0
             */
            min_tangential_force?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description The extremes of the rod's force on the crankpin. For a first estimate on a four-stroke, send the gas load as the greatest radial force, alone. */
        ExtremeCrankpinForcesEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "extremes";
            /** @description Greatest force along the crank, positive towards the shaft's axis. Default unit: N. Valid: -1000000000 to 1000000000 N. */
            max_radial_force: components["schemas"]["Quantity"];
            /** @description Least force along the crank. Default unit: N. Valid: -1000000000 to 1000000000 N. Default: 0 N. */
            min_radial_force: components["schemas"]["Quantity"];
            /** @description Greatest force across the crank, positive when it drives. Default unit: N. Valid: -1000000000 to 1000000000 N. Default: 0 N. */
            max_tangential_force: components["schemas"]["Quantity"];
            /** @description Least force across the crank. Default unit: N. Valid: -1000000000 to 1000000000 N. Default: 0 N. */
            min_tangential_force: components["schemas"]["Quantity"];
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        FatigueAdopt: {
            /** @description Diameter of the bar. Null with stresses. Default unit: mm. Valid: over 0 mm. */
            diameter?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        FatigueAdoptEcho: {
            /** @description Diameter of the bar. Null with stresses. Default unit: mm. Valid: over 0 mm. */
            diameter?: components["schemas"]["Quantity"] | null;
        };
        /** @description Nominal stresses at one point to check, or the loads on a round bar to size; not both. */
        FatigueRequest: {
            /** @description Nominal bending stress. */
            bending_stress?: components["schemas"]["StressCycle"] | null;
            /** @description Nominal direct stress. */
            axial_stress?: components["schemas"]["StressCycle"] | null;
            /** @description Nominal shear stress from torsion. */
            shear_stress?: components["schemas"]["StressCycle"] | null;
            /** @description Diameter where the stresses act, for the size factor. Default unit: mm. Valid: over 0 mm. */
            section_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Bending moment on the bar. */
            bending_moment?: components["schemas"]["MomentCycle"] | null;
            /** @description Force along the bar. */
            axial_force?: components["schemas"]["ForceCycle"] | null;
            /** @description Torque on the bar. */
            torque?: components["schemas"]["TorqueCycle"] | null;
            /**
             * @description Inner over outer diameter of the bar. Ignored with stresses. Valid: 0 to 0.95. Default: 0.
             * @default 0
             */
            diameter_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Material of the part. Without one, it is a ductile steel of the tensile_strength given. */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "en-gjl-250" | "en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v") | null;
            /** @description Ultimate strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            tensile_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Yield or proof strength of a ductile material. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            yield_strength?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Least safety factor, both in fatigue and in the first cycle. Valid: 1 to 50. Customary: 1.2 to 6. Default: 2.
             * @default 2
             */
            safety_factor?: components["schemas"]["RatioValue"] | null;
            /** @description The failure line that allows for the mean stress. Default: goodman, or smith_dolan for a brittle material. */
            criterion?: ("goodman" | "soderberg" | "gerber" | "asme_elliptic" | "smith_dolan") | null;
            /** @description Cycles to survive. Without it, the endurance limit is the strength. Valid: 1000 to 1e+12. */
            design_life?: components["schemas"]["RatioValue"] | null;
            /** @description Endurance limit of a polished specimen in rotating bending. Default unit: MPa. Valid: over 0 MPa. Default: the material's endurance ratio, or 0.5, × tensile_strength, up to 700 MPa. */
            specimen_endurance_limit?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Finish of the surface. Cold-drawn counts as machined. Default: machined.
             * @default machined
             */
            surface?: ("polished" | "ground" | "machined" | "hot_rolled" | "forged") | null;
            /**
             * @description Share of parts that are to survive. Valid: 0.5 to 0.999999. Default: 0.9.
             * @default 0.9
             */
            reliability?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Factor on the endurance limit for heat, corrosion or plating. Valid: 0.05 to 1. Default: 1.
             * @default 1
             */
            other_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Factor for the finish, in place of that of surface. Valid: 0.05 to 1. */
            surface_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Factor for size, in place of that of the diameter. Valid: 0.05 to 1. */
            size_factor?: components["schemas"]["RatioValue"] | null;
            /** @description The part's own limit in bending, without a notch. It replaces the specimen's and all the factors on it. Default unit: MPa. Valid: over 0 MPa. */
            endurance_limit?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Endurance limit in push and pull over that in bending. Valid: 0.3 to 1. Default: 0.8.
             * @default 0.8
             */
            axial_load_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Endurance limit in torsion over that in bending. Valid: 0.3 to 1. Default: 0.55, or 0.8 for a brittle material. */
            torsion_load_factor?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Fatigue strength at 1000 cycles over tensile strength. Valid: 0.6 to 1. Default: 0.9.
             * @default 0.9
             */
            thousand_cycle_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Elastic peak over nominal stress at the notch, in bending and tension. Valid: 1 to 20. Default: 1.
             * @default 1
             */
            stress_concentration?: components["schemas"]["RatioValue"] | null;
            /** @description The same in torsion. Valid: 1 to 20. Default: stress_concentration. */
            shear_stress_concentration?: components["schemas"]["RatioValue"] | null;
            /** @description Share of the concentration that acts in fatigue. Without it, 1, or Peterson's value for a steel with a notch_radius. Valid: 0 to 1. */
            notch_sensitivity?: components["schemas"]["RatioValue"] | null;
            /** @description Radius at the root of the notch. Default unit: mm. Valid: over 0 mm. */
            notch_radius?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Whether the notch also raises the mean and the first-cycle stress. Default: true.
             * @default true
             */
            notch_on_mean?: boolean | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["FatigueAdopt"] | null;
        };
        /** @description Nominal stresses at one point to check, or the loads on a round bar to size; not both. */
        FatigueRequestEcho: {
            /** @description Nominal bending stress. */
            bending_stress?: components["schemas"]["StressCycleEcho"] | null;
            /** @description Nominal direct stress. */
            axial_stress?: components["schemas"]["StressCycleEcho"] | null;
            /** @description Nominal shear stress from torsion. */
            shear_stress?: components["schemas"]["StressCycleEcho"] | null;
            /** @description Diameter where the stresses act, for the size factor. Default unit: mm. Valid: over 0 mm. */
            section_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Bending moment on the bar. */
            bending_moment?: components["schemas"]["MomentCycleEcho"] | null;
            /** @description Force along the bar. */
            axial_force?: components["schemas"]["ForceCycleEcho"] | null;
            /** @description Torque on the bar. */
            torque?: components["schemas"]["TorqueCycleEcho"] | null;
            /** @description Inner over outer diameter of the bar. Ignored with stresses. Valid: 0 to 0.95. Default: 0. */
            diameter_ratio: number;
            /** @description Material of the part. Without one, it is a ductile steel of the tensile_strength given. */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "en-gjl-250" | "en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v") | null;
            /** @description Ultimate strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            tensile_strength?: components["schemas"]["Quantity"] | null;
            /** @description Yield or proof strength of a ductile material. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            yield_strength?: components["schemas"]["Quantity"] | null;
            /** @description Least safety factor, both in fatigue and in the first cycle. Valid: 1 to 50. Customary: 1.2 to 6. Default: 2. */
            safety_factor: number;
            /** @description The failure line that allows for the mean stress. Default: goodman, or smith_dolan for a brittle material. */
            criterion?: ("goodman" | "soderberg" | "gerber" | "asme_elliptic" | "smith_dolan") | null;
            /** @description Cycles to survive. Without it, the endurance limit is the strength. Valid: 1000 to 1e+12. */
            design_life?: number | null;
            /** @description Endurance limit of a polished specimen in rotating bending. Default unit: MPa. Valid: over 0 MPa. Default: the material's endurance ratio, or 0.5, × tensile_strength, up to 700 MPa. */
            specimen_endurance_limit?: components["schemas"]["Quantity"] | null;
            /**
             * @description Finish of the surface. Cold-drawn counts as machined. Default: machined.
             * @enum {string}
             */
            surface: "polished" | "ground" | "machined" | "hot_rolled" | "forged";
            /** @description Share of parts that are to survive. Valid: 0.5 to 0.999999. Default: 0.9. */
            reliability: number;
            /** @description Factor on the endurance limit for heat, corrosion or plating. Valid: 0.05 to 1. Default: 1. */
            other_factor: number;
            /** @description Factor for the finish, in place of that of surface. Valid: 0.05 to 1. */
            surface_factor?: number | null;
            /** @description Factor for size, in place of that of the diameter. Valid: 0.05 to 1. */
            size_factor?: number | null;
            /** @description The part's own limit in bending, without a notch. It replaces the specimen's and all the factors on it. Default unit: MPa. Valid: over 0 MPa. */
            endurance_limit?: components["schemas"]["Quantity"] | null;
            /** @description Endurance limit in push and pull over that in bending. Valid: 0.3 to 1. Default: 0.8. */
            axial_load_factor: number;
            /** @description Endurance limit in torsion over that in bending. Valid: 0.3 to 1. Default: 0.55, or 0.8 for a brittle material. */
            torsion_load_factor?: number | null;
            /** @description Fatigue strength at 1000 cycles over tensile strength. Valid: 0.6 to 1. Default: 0.9. */
            thousand_cycle_ratio: number;
            /** @description Elastic peak over nominal stress at the notch, in bending and tension. Valid: 1 to 20. Default: 1. */
            stress_concentration: number;
            /** @description The same in torsion. Valid: 1 to 20. Default: stress_concentration. */
            shear_stress_concentration?: number | null;
            /** @description Share of the concentration that acts in fatigue. Without it, 1, or Peterson's value for a steel with a notch_radius. Valid: 0 to 1. */
            notch_sensitivity?: number | null;
            /** @description Radius at the root of the notch. Default unit: mm. Valid: over 0 mm. */
            notch_radius?: components["schemas"]["Quantity"] | null;
            /** @description Whether the notch also raises the mean and the first-cycle stress. Default: true. */
            notch_on_mean: boolean;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["FatigueAdoptEcho"];
        };
        /** @description The answer of `strength/fatigue`. */
        FatigueResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "strength/fatigue";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["FatigueRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["FatigueResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The cycle, the strength, the safety factors and the life. */
        FatigueResults: {
            /** @description Diameter of the bar. Null with stresses. */
            diameter: components["schemas"]["SizedQuantity"] | null;
            /** @description Bore of the bar; 0 if solid. */
            inner_diameter: components["schemas"]["Quantity"] | null;
            /**
             * @description Form of the nominal cycle: bending plus direct stress, or shear if there is neither.
             * @enum {string}
             */
            cycle_type: "static" | "completely_reversed" | "repeated" | "fluctuating" | "alternating";
            /** @description Top of that cycle. */
            max_stress: components["schemas"]["Quantity"];
            /** @description Bottom of that cycle. */
            min_stress: components["schemas"]["Quantity"];
            /** @description Middle of that cycle. */
            mean_stress: components["schemas"]["Quantity"];
            /** @description Half of its range. */
            stress_amplitude: components["schemas"]["Quantity"];
            /** @description Its top less its bottom. */
            stress_range: components["schemas"]["Quantity"];
            /** @description Its bottom over its top, unless that is 0. */
            stress_ratio: number | null;
            /** @description Largest nominal shear stress. */
            max_shear_stress: components["schemas"]["Quantity"];
            /** @description Factor for the finish. */
            surface_factor: number | null;
            /** @description Factor for the diameter. */
            size_factor: number | null;
            /** @description Factor for scatter in strength. */
            reliability_factor: number | null;
            /** @description The part's limit in bending, without a notch. */
            endurance_limit: components["schemas"]["Quantity"];
            /** @description The same in push and pull. */
            axial_endurance_limit: components["schemas"]["Quantity"];
            /** @description The same in torsion. */
            shear_endurance_limit: components["schemas"]["Quantity"];
            /** @description Strength at the design life, or else the endurance limit. */
            fatigue_strength: components["schemas"]["Quantity"];
            /** @description Share of the concentration that acts. */
            notch_sensitivity: number;
            /** @description Fatigue notch factor in bending and tension. */
            notch_factor: number;
            /** @description Fatigue notch factor in torsion. */
            shear_notch_factor: number;
            /** @description All amplitudes as one in bending, with the notch. */
            equivalent_amplitude: components["schemas"]["Quantity"];
            /** @description All means as one in tension. */
            equivalent_mean: components["schemas"]["Quantity"];
            /** @description Greatest equivalent stress in the first cycle. */
            peak_stress: components["schemas"]["Quantity"];
            /** @description By Goodman's line. */
            goodman_safety_factor: number | null;
            /** @description By Soderberg's line. */
            soderberg_safety_factor: number | null;
            /** @description By Gerber's parabola. */
            gerber_safety_factor: number | null;
            /** @description By the ASME ellipse. */
            asme_elliptic_safety_factor: number | null;
            /** @description By the Smith-Dolan curve. */
            smith_dolan_safety_factor: number | null;
            /** @description By the chosen criterion. */
            fatigue_safety_factor: number | null;
            /** @description Yield strength, or else tensile strength, over the peak stress. */
            static_safety_factor: number;
            /**
             * @description Which safety factor is the smaller.
             * @enum {string}
             */
            governing: "fatigue" | "static";
            /** @description The reversed stress that does the same damage. Null if the mean alone fails the part. */
            reversed_stress: components["schemas"]["Quantity"] | null;
            /**
             * @description Life with no safety factor. `low_cycle` is under 1000 cycles, beyond this method.
             * @enum {string}
             */
            life_regime: "infinite" | "finite" | "low_cycle";
            /** @description The life, where it is finite. */
            cycles_to_failure: number | null;
        };
        /** @description One thing wrong with a request. */
        FieldError: {
            /** @description The field as the caller wrote it: `#/rod_length`. */
            pointer: string;
            /** @description A stable name for the cause, such as `out_of_range`. */
            code: string;
            /** @description What is wrong, and what would be accepted. */
            detail: string;
        };
        /** @description A nominal size with a `designation`, or with a `hole`, a `shaft` or both. */
        FitRequest: {
            /** @description The basic size of both parts; up to 3150 mm with an ISO class. Default unit: mm. Valid: over 0 mm. */
            nominal_size: components["schemas"]["QuantityValue"];
            /** @description A fit such as `H7/g6`, the hole first, or one class such as `H7` or `g6`. */
            designation?: string | null;
            /** @description Tolerance of the hole. */
            hole?: components["schemas"]["FitTolerance"] | null;
            /** @description Tolerance of the shaft. */
            shaft?: components["schemas"]["FitTolerance"] | null;
            /**
             * @description Running temperature of the outer part. Default unit: degC. Valid: -273 to 1000 degC. Default: 20 degC.
             * @default 20
             */
            hole_temperature?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Running temperature of the shaft. Default unit: degC. Valid: -273 to 1000 degC. Default: 20 degC.
             * @default 20
             */
            shaft_temperature?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Material of the outer part. Default: mild-steel.
             * @default mild-steel
             */
            hole_material?: ("grey-cast-iron" | "nickel-cast-iron" | "en-gjl-250" | "en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v") | null;
            /**
             * @description Material of the shaft. Default: mild-steel.
             * @default mild-steel
             */
            shaft_material?: ("grey-cast-iron" | "nickel-cast-iron" | "en-gjl-250" | "en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v") | null;
            /** @description Linear expansion of the outer part. Default unit: 1/K. Valid: 0 to 0.0003 1/K. Default: that of the hole material. */
            hole_thermal_expansion?: components["schemas"]["QuantityValue"] | null;
            /** @description Linear expansion of the shaft. Default unit: 1/K. Valid: 0 to 0.0003 1/K. Default: that of the shaft material. */
            shaft_thermal_expansion?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A nominal size with a `designation`, or with a `hole`, a `shaft` or both. */
        FitRequestEcho: {
            /** @description The basic size of both parts; up to 3150 mm with an ISO class. Default unit: mm. Valid: over 0 mm. */
            nominal_size: components["schemas"]["Quantity"];
            /** @description A fit such as `H7/g6`, the hole first, or one class such as `H7` or `g6`. */
            designation?: string | null;
            /** @description Tolerance of the hole. */
            hole?: (components["schemas"]["IsoToleranceEcho"] | components["schemas"]["DeviationsToleranceEcho"] | components["schemas"]["LimitsToleranceEcho"]) | null;
            /** @description Tolerance of the shaft. */
            shaft?: (components["schemas"]["IsoToleranceEcho"] | components["schemas"]["DeviationsToleranceEcho"] | components["schemas"]["LimitsToleranceEcho"]) | null;
            /** @description Running temperature of the outer part. Default unit: degC. Valid: -273 to 1000 degC. Default: 20 degC. */
            hole_temperature: components["schemas"]["Quantity"];
            /** @description Running temperature of the shaft. Default unit: degC. Valid: -273 to 1000 degC. Default: 20 degC. */
            shaft_temperature: components["schemas"]["Quantity"];
            /**
             * @description Material of the outer part. Default: mild-steel.
             * @enum {string}
             */
            hole_material: "grey-cast-iron" | "nickel-cast-iron" | "en-gjl-250" | "en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v";
            /**
             * @description Material of the shaft. Default: mild-steel.
             * @enum {string}
             */
            shaft_material: "grey-cast-iron" | "nickel-cast-iron" | "en-gjl-250" | "en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v";
            /** @description Linear expansion of the outer part. Default unit: 1/K. Valid: 0 to 0.0003 1/K. Default: that of the hole material. */
            hole_thermal_expansion?: components["schemas"]["Quantity"] | null;
            /** @description Linear expansion of the shaft. Default unit: 1/K. Valid: 0 to 0.0003 1/K. Default: that of the shaft material. */
            shaft_thermal_expansion?: components["schemas"]["Quantity"] | null;
        };
        /** @description The answer of `strength/fit`. */
        FitResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "strength/fit";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["FitRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["FitResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The limits of each part that was given, and with both, how they fit. */
        FitResults: {
            /** @description For a drawing, always in mm: `25 H7 (+0.021/0)`. */
            hole_callout: string | null;
            /** @description Largest size less the nominal one. */
            hole_upper_deviation: components["schemas"]["Quantity"] | null;
            /** @description Smallest size less the nominal one. */
            hole_lower_deviation: components["schemas"]["Quantity"] | null;
            /** @description Middle of the zone less the nominal size. */
            hole_mean_deviation: components["schemas"]["Quantity"] | null;
            /** @description The deviation that places the zone. Null if it is symmetrical. */
            hole_fundamental_deviation: components["schemas"]["Quantity"] | null;
            /** @description Width of the zone. */
            hole_tolerance: components["schemas"]["Quantity"] | null;
            /** @description Largest hole. */
            hole_max_size: components["schemas"]["Quantity"] | null;
            /** @description Smallest hole. */
            hole_min_size: components["schemas"]["Quantity"] | null;
            /** @description `bilateral` if the zone lies on both sides of the nominal size. */
            hole_tolerance_system: ("unilateral" | "bilateral") | null;
            /** @description For a drawing, always in mm: `25 g6 (-0.007/-0.020)`. */
            shaft_callout: string | null;
            /** @description Largest size less the nominal one. */
            shaft_upper_deviation: components["schemas"]["Quantity"] | null;
            /** @description Smallest size less the nominal one. */
            shaft_lower_deviation: components["schemas"]["Quantity"] | null;
            /** @description Middle of the zone less the nominal size. */
            shaft_mean_deviation: components["schemas"]["Quantity"] | null;
            /** @description The deviation that places the zone. Null if it is symmetrical. */
            shaft_fundamental_deviation: components["schemas"]["Quantity"] | null;
            /** @description Width of the zone. */
            shaft_tolerance: components["schemas"]["Quantity"] | null;
            /** @description Largest shaft. */
            shaft_max_size: components["schemas"]["Quantity"] | null;
            /** @description Smallest shaft. */
            shaft_min_size: components["schemas"]["Quantity"] | null;
            /** @description `bilateral` if the zone lies on both sides of the nominal size. */
            shaft_tolerance_system: ("unilateral" | "bilateral") | null;
            /** @description For an assembly of two ISO classes, in mm: `25 H7/g6`. */
            fit_callout: string | null;
            /** @description Whether the parts are always loose, always tight or either. */
            fit_type: ("clearance" | "transition" | "interference") | null;
            /** @description The part whose zone starts at the nominal size. */
            basis: ("hole" | "shaft" | "neither") | null;
            /** @description Tightest case; negative if they interfere. */
            min_clearance: components["schemas"]["Quantity"] | null;
            /** @description Loosest case; negative if they interfere. */
            max_clearance: components["schemas"]["Quantity"] | null;
            /** @description Midway between the two. */
            mean_clearance: components["schemas"]["Quantity"] | null;
            /** @description Clearance at maximum material. */
            allowance: components["schemas"]["Quantity"] | null;
            /** @description Spread of the clearance. */
            fit_tolerance: components["schemas"]["Quantity"] | null;
            /** @description Null for a clearance fit. */
            max_interference: components["schemas"]["Quantity"] | null;
            /** @description Only for an interference fit. */
            min_interference: components["schemas"]["Quantity"] | null;
            /** @description Tightest case at the running temperatures. */
            operating_min_clearance: components["schemas"]["Quantity"] | null;
            /** @description Loosest case at the running temperatures. */
            operating_max_clearance: components["schemas"]["Quantity"] | null;
            /** @description The type of fit at the running temperatures. */
            operating_fit_type: ("clearance" | "transition" | "interference") | null;
        };
        FitTolerance: components["schemas"]["IsoTolerance"] | components["schemas"]["DeviationsTolerance"] | components["schemas"]["LimitsTolerance"];
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        FlywheelDesignAdopt: {
            /** @description Diameter of the shaft at the hub. Default unit: mm. Valid: over 0 mm. */
            shaft_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Outer diameter of the hub. Default unit: mm. Valid: over 0 mm. */
            hub_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Axial length of the hub. Default unit: mm. Valid: over 0 mm. */
            hub_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Bearing length of the key. Default unit: mm. Valid: over 0 mm. */
            key_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Outer diameter. A disc's is a size, rounded down; a rim's follows from its other sizes. Default unit: mm. Valid: over 0 mm. */
            outer_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Mean diameter of the rim, rounded down. Default unit: mm. Valid: over 0 mm. */
            mean_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Radial thickness of the rim. Default unit: mm. Valid: over 0 mm. */
            rim_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Axial width of the rim. Default unit: mm. Valid: over 0 mm. */
            rim_width?: components["schemas"]["QuantityValue"] | null;
            /** @description An arm's section in the wheel's plane. Default unit: mm. Valid: over 0 mm. */
            arm_major_axis?: components["schemas"]["QuantityValue"] | null;
            /** @description An arm's section along the shaft. Default unit: mm. Valid: over 0 mm. */
            arm_minor_axis?: components["schemas"]["QuantityValue"] | null;
            /** @description Thickness of the disc. Default unit: mm. Valid: over 0 mm. */
            disc_thickness?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        FlywheelDesignAdoptEcho: {
            /** @description Diameter of the shaft at the hub. Default unit: mm. Valid: over 0 mm. */
            shaft_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Outer diameter of the hub. Default unit: mm. Valid: over 0 mm. */
            hub_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Axial length of the hub. Default unit: mm. Valid: over 0 mm. */
            hub_length?: components["schemas"]["Quantity"] | null;
            /** @description Bearing length of the key. Default unit: mm. Valid: over 0 mm. */
            key_length?: components["schemas"]["Quantity"] | null;
            /** @description Outer diameter. A disc's is a size, rounded down; a rim's follows from its other sizes. Default unit: mm. Valid: over 0 mm. */
            outer_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Mean diameter of the rim, rounded down. Default unit: mm. Valid: over 0 mm. */
            mean_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Radial thickness of the rim. Default unit: mm. Valid: over 0 mm. */
            rim_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Axial width of the rim. Default unit: mm. Valid: over 0 mm. */
            rim_width?: components["schemas"]["Quantity"] | null;
            /** @description An arm's section in the wheel's plane. Default unit: mm. Valid: over 0 mm. */
            arm_major_axis?: components["schemas"]["Quantity"] | null;
            /** @description An arm's section along the shaft. Default unit: mm. Valid: over 0 mm. */
            arm_minor_axis?: components["schemas"]["Quantity"] | null;
            /** @description Thickness of the disc. Default unit: mm. Valid: over 0 mm. */
            disc_thickness?: components["schemas"]["Quantity"] | null;
        };
        /** @description A duty, and the kind of wheel to size for it. */
        FlywheelDesignRequest: {
            /** @description Mean speed, halfway between the extremes. Default unit: rpm. Valid: over 0 rpm. */
            speed: components["schemas"]["QuantityValue"];
            /** @description The driving torque. Without it, the drive is steady at the load's mean. */
            diagram?: components["schemas"]["TurningMomentDiagram"] | null;
            /** @description The resisting torque, positive when it resists. Without it, the load is steady at the drive's mean. */
            load?: components["schemas"]["LoadDiagram"] | null;
            /**
             * @description Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take 0.003 to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle 0.03 to 0.1, presses and crushers 0.1 to 0.2. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.02.
             * @default 0.02
             */
            speed_fluctuation?: components["schemas"]["RatioValue"] | null;
            /** @description Highest speed in service, no lower than speed. The stresses are checked at it. Default unit: rpm. Valid: over 0 rpm. */
            top_speed?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Inertia of the parts that already turn with the shaft. Default unit: kg*m^2. Valid: at least 0 kg*m^2. Default: 0 kg*m^2.
             * @default 0
             */
            other_inertia?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Material of the wheel. One that has no default allowable stresses needs them given. Default: grey-cast-iron.
             * @default grey-cast-iron
             */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "en-gjl-250" | "en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v") | null;
            /** @description Density of the wheel. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /** @description Poisson's ratio of the wheel. Valid: at least 0 and under 0.5. Default: that of the material. */
            poisson_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable total stress in the rim, arms or disc at the top speed. Default unit: MPa. Valid: over 0 MPa. Default: by material (grey-cast-iron: 35 MPa; ductile-iron: 80 MPa; cast-steel: 90 MPa; mild-steel: 100 MPa; alloy-steel: 250 MPa; aluminium-alloy: 45 MPa). */
            allowable_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Greatest torque in the shaft and key. Default unit: N*m. Valid: over 0 N*m. Default: the peak of a curve, or else an estimate from the power. */
            max_torque?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable shear stress in the shaft, in torsion alone. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa.
             * @default 40
             */
            allowable_shaft_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable shear stress in the key. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa.
             * @default 40
             */
            allowable_key_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable pressure on the key's flank. Default unit: MPa. Valid: over 0 MPa. Default: 100 MPa.
             * @default 100
             */
            allowable_key_crushing_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description The form of the wheel. Default: {"kind": "rim"}.
             * @default {
             *       "kind": "rim"
             *     }
             */
            wheel?: components["schemas"]["FlywheelForm"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["FlywheelDesignAdopt"] | null;
        };
        /** @description A duty, and the kind of wheel to size for it. */
        FlywheelDesignRequestEcho: {
            /** @description Mean speed, halfway between the extremes. Default unit: rpm. Valid: over 0 rpm. */
            speed: components["schemas"]["Quantity"];
            /** @description The driving torque. Without it, the drive is steady at the load's mean. */
            diagram?: (components["schemas"]["AreasDiagramEcho"] | components["schemas"]["CoefficientDiagramEcho"] | components["schemas"]["EnergyDiagramEcho"] | components["schemas"]["HarmonicDiagramEcho"] | components["schemas"]["PointsDiagramEcho"] | components["schemas"]["FourStrokeDiagramEcho"]) | null;
            /** @description The resisting torque, positive when it resists. Without it, the load is steady at the drive's mean. */
            load?: (components["schemas"]["HarmonicDiagramEcho"] | components["schemas"]["PointsDiagramEcho"]) | null;
            /** @description Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take 0.003 to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle 0.03 to 0.1, presses and crushers 0.1 to 0.2. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.02. */
            speed_fluctuation: number;
            /** @description Highest speed in service, no lower than speed. The stresses are checked at it. Default unit: rpm. Valid: over 0 rpm. */
            top_speed?: components["schemas"]["Quantity"] | null;
            /** @description Inertia of the parts that already turn with the shaft. Default unit: kg*m^2. Valid: at least 0 kg*m^2. Default: 0 kg*m^2. */
            other_inertia: components["schemas"]["Quantity"];
            /**
             * @description Material of the wheel. One that has no default allowable stresses needs them given. Default: grey-cast-iron.
             * @enum {string}
             */
            material: "grey-cast-iron" | "nickel-cast-iron" | "en-gjl-250" | "en-gjs-500-7" | "en-gjs-700-2" | "ductile-iron" | "malleable-iron" | "wrought-iron" | "mild-steel" | "cast-steel" | "forged-steel" | "alloy-steel" | "carbon-steel" | "medium-carbon-steel" | "chrome-molybdenum-steel" | "s355" | "c45" | "16mncr5" | "42crmo4" | "34crnimo6" | "x45crsi9-3" | "x5crni18-10" | "aluminium-alloy" | "en-ac-48000-t6" | "en-aw-2618a-t6" | "en-aw-6061-t6" | "phosphor-bronze" | "brass" | "ti-6al-4v";
            /** @description Density of the wheel. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /** @description Poisson's ratio of the wheel. Valid: at least 0 and under 0.5. Default: that of the material. */
            poisson_ratio?: number | null;
            /** @description Allowable total stress in the rim, arms or disc at the top speed. Default unit: MPa. Valid: over 0 MPa. Default: by material (grey-cast-iron: 35 MPa; ductile-iron: 80 MPa; cast-steel: 90 MPa; mild-steel: 100 MPa; alloy-steel: 250 MPa; aluminium-alloy: 45 MPa). */
            allowable_stress?: components["schemas"]["Quantity"] | null;
            /** @description Greatest torque in the shaft and key. Default unit: N*m. Valid: over 0 N*m. Default: the peak of a curve, or else an estimate from the power. */
            max_torque?: components["schemas"]["Quantity"] | null;
            /** @description Allowable shear stress in the shaft, in torsion alone. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa. */
            allowable_shaft_shear_stress: components["schemas"]["Quantity"];
            /** @description Allowable shear stress in the key. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa. */
            allowable_key_shear_stress: components["schemas"]["Quantity"];
            /** @description Allowable pressure on the key's flank. Default unit: MPa. Valid: over 0 MPa. Default: 100 MPa. */
            allowable_key_crushing_stress: components["schemas"]["Quantity"];
            /** @description The form of the wheel. Default: {"kind": "rim"}. */
            wheel: components["schemas"]["RimWheelEcho"] | components["schemas"]["DiscWheelEcho"];
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["FlywheelDesignAdoptEcho"];
        };
        /** @description The answer of `flywheel/design`. */
        FlywheelDesignResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "flywheel/design";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["FlywheelDesignRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["FlywheelDesignResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The dimensions of a flywheel. Those of the shaft, hub, key and arms need a torque. */
        FlywheelDesignResults: {
            /** @description Greatest less least stored energy in a cycle. */
            energy_fluctuation: components["schemas"]["Quantity"];
            /** @description Mean driving torque. */
            mean_torque: components["schemas"]["Quantity"] | null;
            /** @description Mean driving power. */
            power: components["schemas"]["Quantity"] | null;
            /** @description Angle after which the duty repeats. */
            cycle_angle: components["schemas"]["Quantity"] | null;
            /** @description Work of the drive in a cycle. */
            work_per_cycle: components["schemas"]["Quantity"] | null;
            /** @description Energy fluctuation over the work of a cycle, if that is positive. */
            energy_coefficient: number | null;
            /** @description Inertia that the wheel must supply. */
            required_inertia: components["schemas"]["Quantity"];
            /** @description Speed at which stresses are checked. */
            top_speed: components["schemas"]["Quantity"];
            /** @description Torque that sizes the shaft and key. */
            max_torque: components["schemas"]["Quantity"] | null;
            /** @description Diameter of the shaft at the hub. */
            shaft_diameter: components["schemas"]["SizedQuantity"] | null;
            /** @description Outer diameter of the hub. */
            hub_diameter: components["schemas"]["SizedQuantity"] | null;
            /** @description Axial length of the hub. */
            hub_length: components["schemas"]["SizedQuantity"] | null;
            /** @description Width of the parallel key. */
            key_width: components["schemas"]["Quantity"] | null;
            /** @description Height of the parallel key. */
            key_height: components["schemas"]["Quantity"] | null;
            /** @description Bearing length of the key. */
            key_length: components["schemas"]["SizedQuantity"] | null;
            /** @description Outer diameter. A disc's is a size, rounded down; a rim's follows from its other sizes. */
            outer_diameter: components["schemas"]["SizedOrPlainQuantity"];
            /** @description Mean diameter of the rim, rounded down. */
            mean_diameter: components["schemas"]["SizedQuantity"] | null;
            /** @description Inner diameter of the rim. */
            inner_diameter: components["schemas"]["Quantity"] | null;
            /** @description Mass that a thin rim needs. */
            required_rim_mass: components["schemas"]["Quantity"] | null;
            /** @description Radial thickness of the rim. */
            rim_thickness: components["schemas"]["SizedQuantity"] | null;
            /** @description Axial width of the rim. */
            rim_width: components["schemas"]["SizedQuantity"] | null;
            /** @description Mass of the rim as adopted. */
            rim_mass: components["schemas"]["Quantity"] | null;
            /** @description Stress ρv² in a free ring at the mean speed. */
            hoop_stress: components["schemas"]["Quantity"] | null;
            /** @description Greatest stress in the rim at the top speed, with its bending between the arms. */
            rim_stress: components["schemas"]["Quantity"] | null;
            /** @description Bending moment in an arm at the hub. */
            arm_moment: components["schemas"]["Quantity"] | null;
            /** @description An arm's section in the wheel's plane. */
            arm_major_axis: components["schemas"]["SizedQuantity"] | null;
            /** @description An arm's section along the shaft. */
            arm_minor_axis: components["schemas"]["SizedQuantity"] | null;
            /** @description Pull of the rim on an arm at top speed. */
            arm_force: components["schemas"]["Quantity"] | null;
            /** @description Inertia of a rim wheel's hub and arms as adopted. */
            hub_and_arm_inertia: components["schemas"]["Quantity"] | null;
            /** @description Thickness of the disc. */
            disc_thickness: components["schemas"]["SizedQuantity"] | null;
            /** @description Hoop stress at the disc's bore at the top speed. */
            disc_stress: components["schemas"]["Quantity"] | null;
            /** @description Inertia of the disc, or that of the rim over rim_share. */
            moment_of_inertia: components["schemas"]["Quantity"];
            /** @description Mass of the whole wheel, without the shaft. */
            mass: components["schemas"]["Quantity"] | null;
            /** @description Mean velocity of a rim's mean circle, or of a disc's edge. */
            rim_velocity: components["schemas"]["Quantity"];
            /** @description Swing of speed, (max − min)/mean. */
            speed_fluctuation: number;
            /** @description Energy of the wheel at the mean speed. */
            kinetic_energy: components["schemas"]["Quantity"];
        };
        /** @description Any three of: the inertia, the start, end and mean speeds, the energy, torque with time. */
        FlywheelEnergyRequest: {
            /** @description Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration. Default unit: kg*m^2. Valid: over 0 kg*m^2. */
            moment_of_inertia?: components["schemas"]["QuantityValue"] | null;
            /** @description Mass of the flywheel. Default unit: kg. Valid: over 0 kg. */
            mass?: components["schemas"]["QuantityValue"] | null;
            /** @description Radius at which the whole mass would have the same inertia. Default unit: mm. Valid: over 0 mm. */
            radius_of_gyration?: components["schemas"]["QuantityValue"] | null;
            /** @description Speed before the change. Default unit: rpm. Valid: at least 0 rpm. */
            start_speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Speed after the change. Default unit: rpm. Valid: at least 0 rpm. */
            end_speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Halfway between the start and end speeds. Default unit: rpm. Valid: over 0 rpm. */
            mean_speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Energy gained: negative if the wheel slows, and never 0. Default unit: J. */
            energy_change?: components["schemas"]["QuantityValue"] | null;
            /** @description Steady net torque: negative if the wheel slows, and never 0. Alone, it gives the time. Default unit: N*m. */
            torque?: components["schemas"]["QuantityValue"] | null;
            /** @description Time that the change takes. Alone, it gives the torque. Default unit: s. Valid: over 0 s. */
            time?: components["schemas"]["QuantityValue"] | null;
            /** @description A further speed at which to report the energy. Default unit: rpm. Valid: over 0 rpm. */
            reference_speed?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Any three of: the inertia, the start, end and mean speeds, the energy, torque with time. */
        FlywheelEnergyRequestEcho: {
            /** @description Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration. Default unit: kg*m^2. Valid: over 0 kg*m^2. */
            moment_of_inertia?: components["schemas"]["Quantity"] | null;
            /** @description Mass of the flywheel. Default unit: kg. Valid: over 0 kg. */
            mass?: components["schemas"]["Quantity"] | null;
            /** @description Radius at which the whole mass would have the same inertia. Default unit: mm. Valid: over 0 mm. */
            radius_of_gyration?: components["schemas"]["Quantity"] | null;
            /** @description Speed before the change. Default unit: rpm. Valid: at least 0 rpm. */
            start_speed?: components["schemas"]["Quantity"] | null;
            /** @description Speed after the change. Default unit: rpm. Valid: at least 0 rpm. */
            end_speed?: components["schemas"]["Quantity"] | null;
            /** @description Halfway between the start and end speeds. Default unit: rpm. Valid: over 0 rpm. */
            mean_speed?: components["schemas"]["Quantity"] | null;
            /** @description Energy gained: negative if the wheel slows, and never 0. Default unit: J. */
            energy_change?: components["schemas"]["Quantity"] | null;
            /** @description Steady net torque: negative if the wheel slows, and never 0. Alone, it gives the time. Default unit: N*m. */
            torque?: components["schemas"]["Quantity"] | null;
            /** @description Time that the change takes. Alone, it gives the torque. Default unit: s. Valid: over 0 s. */
            time?: components["schemas"]["Quantity"] | null;
            /** @description A further speed at which to report the energy. Default unit: rpm. Valid: over 0 rpm. */
            reference_speed?: components["schemas"]["Quantity"] | null;
        };
        /** @description The answer of `flywheel/energy`. */
        FlywheelEnergyResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "flywheel/energy";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["FlywheelEnergyRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["FlywheelEnergyResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The whole change of speed. The results from torque on need a torque or a time. */
        FlywheelEnergyResults: {
            /** @description Inertia of the flywheel. */
            moment_of_inertia: components["schemas"]["Quantity"];
            /** @description Mass, if it or the radius was given. */
            mass: components["schemas"]["Quantity"] | null;
            /** @description Radius of gyration, if it or the mass was given. */
            radius_of_gyration: components["schemas"]["Quantity"] | null;
            /** @description Speed before the change. */
            start_speed: components["schemas"]["Quantity"];
            /** @description Speed after the change. */
            end_speed: components["schemas"]["Quantity"];
            /** @description Halfway between those speeds. */
            mean_speed: components["schemas"]["Quantity"];
            /** @description Swing of speed, (max − min)/mean. */
            speed_fluctuation: number;
            /** @description Energy gained; negative if lost. */
            energy_change: components["schemas"]["Quantity"];
            /** @description Energy stored before the change. */
            start_energy: components["schemas"]["Quantity"];
            /** @description Energy stored after the change. */
            end_energy: components["schemas"]["Quantity"];
            /** @description Energy at reference_speed. */
            reference_energy: components["schemas"]["Quantity"] | null;
            /** @description Steady net torque on the wheel. */
            torque: components["schemas"]["Quantity"] | null;
            /** @description Time that the change takes. */
            time: components["schemas"]["Quantity"] | null;
            /** @description Rate of the change; negative if the wheel slows. */
            angular_acceleration: components["schemas"]["Quantity"] | null;
            /** @description Turns made during the change. */
            revolutions: number | null;
            /** @description Power into the wheel; negative if out. */
            mean_power: components["schemas"]["Quantity"] | null;
        };
        FlywheelForm: components["schemas"]["RimWheel"] | components["schemas"]["DiscWheel"];
        /** @description An axial force over one cycle. */
        ForceCycle: {
            /** @description Greatest value, with its sign. Tension is positive. Default unit: N. */
            max: components["schemas"]["QuantityValue"];
            /** @description Least value, with its sign. Equal to max for a steady one. Default unit: N. Default: −max. */
            min?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description An axial force over one cycle. */
        ForceCycleEcho: {
            /** @description Greatest value, with its sign. Tension is positive. Default unit: N. */
            max: components["schemas"]["Quantity"];
            /** @description Least value, with its sign. Equal to max for a steady one. Default unit: N. Default: −max. */
            min?: components["schemas"]["Quantity"] | null;
        };
        /** @description Where the unknown force acts. */
        FourBarEffort: {
            /**
             * @description The link on which it acts.
             * @enum {string}
             */
            link: "crank" | "coupler" | "rocker";
            /** @description Where it acts, in the link's axes. Default unit: mm. */
            at: components["schemas"]["QuantityValue"][] | components["schemas"]["Vector"];
            /** @description Its direction, in the world's axes. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["QuantityValue"];
        };
        /** @description Where the unknown force acts. */
        FourBarEffortEcho: {
            /**
             * @description The link on which it acts.
             * @enum {string}
             */
            link: "crank" | "coupler" | "rocker";
            /** @description Where it acts, in the link's axes. Default unit: mm. */
            at: components["schemas"]["Quantity"][];
            /** @description Its direction, in the world's axes. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["Quantity"];
        };
        /** @description A force on a link. */
        FourBarForce: {
            /** @description Name of the load's share in the results. Default: load_1, load_2, … by place in the list. */
            name?: string | null;
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "force";
            /** @description Size of the force, signed. Default unit: N. Valid: -1e+12 to 1e+12 N. */
            magnitude: components["schemas"]["QuantityValue"];
            /** @description Direction of the force: in the body's axes if follows_body. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["QuantityValue"];
            /**
             * @description Whether the force turns with its body. Default: false.
             * @default false
             */
            follows_body?: boolean | null;
            /**
             * @description Whether it acts only while the mechanism moves against it, as a cutting force does. Default: false.
             * @default false
             */
            only_when_resisting?: boolean | null;
            /**
             * @description The link on which it acts.
             * @enum {string}
             */
            link: "crank" | "coupler" | "rocker";
            /** @description Where it acts, in the link's axes. Default unit: mm. */
            at: components["schemas"]["QuantityValue"][] | components["schemas"]["Vector"];
        };
        /** @description A force on a link. */
        FourBarForceEcho: {
            /** @description Name of the load's share in the results. Default: load_1, load_2, … by place in the list. */
            name?: string | null;
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "force";
            /** @description Size of the force, signed. Default unit: N. Valid: -1e+12 to 1e+12 N. */
            magnitude: components["schemas"]["Quantity"];
            /** @description Direction of the force: in the body's axes if follows_body. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["Quantity"];
            /** @description Whether the force turns with its body. Default: false. */
            follows_body: boolean;
            /** @description Whether it acts only while the mechanism moves against it, as a cutting force does. Default: false. */
            only_when_resisting: boolean;
            /**
             * @description The link on which it acts.
             * @enum {string}
             */
            link: "crank" | "coupler" | "rocker";
            /** @description Where it acts, in the link's axes. Default unit: mm. */
            at: components["schemas"]["Quantity"][];
        };
        /** @description The mass of a link. Its x axis runs from its first pin to its second. */
        FourBarLink: {
            /** @description Mass of the body. Default unit: kg. Valid: 0 to 1e+12 kg. Default: its length × mass_per_length. */
            mass?: components["schemas"]["QuantityValue"] | null;
            /** @description Centre of mass, in the link's axes. Default unit: mm. Default: midway between its pins. */
            mass_centre?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Vector"]) | null;
            /** @description Radius of gyration about the centre of mass. Default unit: mm. Valid: 0 to 1000000 mm. Default: its length / √12. */
            radius_of_gyration?: components["schemas"]["QuantityValue"] | null;
            /** @description Moment of inertia about the centre of mass, in place of radius_of_gyration. Default unit: kg*m^2. Valid: 0 to 1e+12 kg*m^2. */
            moment_of_inertia?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description The mass of a link. Its x axis runs from its first pin to its second. */
        FourBarLinkEcho: {
            /** @description Mass of the body. Default unit: kg. Valid: 0 to 1e+12 kg. Default: its length × mass_per_length. */
            mass?: components["schemas"]["Quantity"] | null;
            /** @description Centre of mass, in the link's axes. Default unit: mm. Default: midway between its pins. */
            mass_centre?: components["schemas"]["Quantity"][] | null;
            /** @description Radius of gyration about the centre of mass. Default unit: mm. Valid: 0 to 1000000 mm. Default: its length / √12. */
            radius_of_gyration?: components["schemas"]["Quantity"] | null;
            /** @description Moment of inertia about the centre of mass, in place of radius_of_gyration. Default unit: kg*m^2. Valid: 0 to 1e+12 kg*m^2. */
            moment_of_inertia?: components["schemas"]["Quantity"] | null;
        };
        FourBarLoad: components["schemas"]["FourBarForce"] | components["schemas"]["FourBarTorque"];
        /** @description Crank AB turns about A at the origin, and drives rocker DC through coupler BC. */
        FourBarRequest: {
            /** @description Distance AD between the fixed pivots. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            ground_length: components["schemas"]["QuantityValue"];
            /** @description Length of the input link AB. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            crank_length: components["schemas"]["QuantityValue"];
            /** @description Length of the coupler BC. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            coupler_length: components["schemas"]["QuantityValue"];
            /** @description Length of the output link DC. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            rocker_length: components["schemas"]["QuantityValue"];
            /** @description Angle of AB from +x. Default unit: deg. Valid: -3600 to 3600 deg. */
            crank_angle: components["schemas"]["QuantityValue"];
            /**
             * @description Angle of AD from +x. Default unit: deg. Valid: -3600 to 3600 deg. Default: 0 deg.
             * @default 0
             */
            ground_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Whether C lies left (open) or right (crossed) of the line from B to D. Default: open.
             * @default open
             */
            branch?: ("open" | "crossed") | null;
            /**
             * @description Speed of the driven joint, positive counter-clockwise. Default unit: rpm. Valid: -1000000 to 1000000 rpm. Default: 0 rpm.
             * @default 0
             */
            speed?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Angular acceleration of the driven joint, positive counter-clockwise. Default unit: rad/s^2. Valid: -1e+12 to 1e+12 rad/s^2. Default: 0 rad/s^2.
             * @default 0
             */
            angular_acceleration?: components["schemas"]["QuantityValue"] | null;
            /** @description The way that the driver moves, or is about to. Friction and a sweep follow it. Default: the sign of speed; positive at rest. */
            direction?: ("positive" | "negative") | null;
            /**
             * @description Mass of a unit length of bar, which gives each link its default mass. Default unit: kg/m. Valid: 0 to 1e+12 kg/m. Default: 0 kg/m.
             * @default 0
             */
            mass_per_length?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Mass of the crank, with x from A to B. Default: {}.
             * @default {}
             */
            crank?: components["schemas"]["FourBarLink"] | null;
            /**
             * @description Mass of the coupler, with x from B to C. Default: {}.
             * @default {}
             */
            coupler?: components["schemas"]["FourBarLink"] | null;
            /**
             * @description Mass of the rocker, with x from D to C. Default: {}.
             * @default {}
             */
            rocker?: components["schemas"]["FourBarLink"] | null;
            /** @description A point in the coupler's axes, reported as P. Default unit: mm. */
            coupler_point?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Vector"]) | null;
            /**
             * @description The loads, besides weight and inertia. Default: [].
             * @default []
             */
            loads?: components["schemas"]["FourBarLoad"][] | null;
            /** @description A force of unknown size that works the mechanism; the driver then only sets the motion. Not with sweep. */
            effort?: components["schemas"]["FourBarEffort"] | null;
            /**
             * @description The pins that have friction. Default: [].
             * @default []
             */
            pins?: components["schemas"]["LinkagePin"][] | null;
            /**
             * @description Whether weights act, along −y. False suits a mechanism that lies flat. Default: true.
             * @default true
             */
            gravity?: boolean | null;
            /** @description Also solve a run of crank angles. */
            sweep?: components["schemas"]["CrankSweep"] | null;
        };
        /** @description Crank AB turns about A at the origin, and drives rocker DC through coupler BC. */
        FourBarRequestEcho: {
            /** @description Distance AD between the fixed pivots. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            ground_length: components["schemas"]["Quantity"];
            /** @description Length of the input link AB. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            crank_length: components["schemas"]["Quantity"];
            /** @description Length of the coupler BC. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            coupler_length: components["schemas"]["Quantity"];
            /** @description Length of the output link DC. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            rocker_length: components["schemas"]["Quantity"];
            /** @description Angle of AB from +x. Default unit: deg. Valid: -3600 to 3600 deg. */
            crank_angle: components["schemas"]["Quantity"];
            /** @description Angle of AD from +x. Default unit: deg. Valid: -3600 to 3600 deg. Default: 0 deg. */
            ground_angle: components["schemas"]["Quantity"];
            /**
             * @description Whether C lies left (open) or right (crossed) of the line from B to D. Default: open.
             * @enum {string}
             */
            branch: "open" | "crossed";
            /** @description Speed of the driven joint, positive counter-clockwise. Default unit: rpm. Valid: -1000000 to 1000000 rpm. Default: 0 rpm. */
            speed: components["schemas"]["Quantity"];
            /** @description Angular acceleration of the driven joint, positive counter-clockwise. Default unit: rad/s^2. Valid: -1e+12 to 1e+12 rad/s^2. Default: 0 rad/s^2. */
            angular_acceleration: components["schemas"]["Quantity"];
            /** @description The way that the driver moves, or is about to. Friction and a sweep follow it. Default: the sign of speed; positive at rest. */
            direction?: ("positive" | "negative") | null;
            /** @description Mass of a unit length of bar, which gives each link its default mass. Default unit: kg/m. Valid: 0 to 1e+12 kg/m. Default: 0 kg/m. */
            mass_per_length: components["schemas"]["Quantity"];
            /** @description Mass of the crank, with x from A to B. Default: {}. */
            crank: components["schemas"]["FourBarLinkEcho"];
            /** @description Mass of the coupler, with x from B to C. Default: {}. */
            coupler: components["schemas"]["FourBarLinkEcho"];
            /** @description Mass of the rocker, with x from D to C. Default: {}. */
            rocker: components["schemas"]["FourBarLinkEcho"];
            /** @description A point in the coupler's axes, reported as P. Default unit: mm. */
            coupler_point?: components["schemas"]["Quantity"][] | null;
            /** @description The loads, besides weight and inertia. Default: []. */
            loads: (components["schemas"]["FourBarForceEcho"] | components["schemas"]["FourBarTorqueEcho"])[];
            /** @description A force of unknown size that works the mechanism; the driver then only sets the motion. Not with sweep. */
            effort?: components["schemas"]["FourBarEffortEcho"] | null;
            /** @description The pins that have friction. Default: []. */
            pins: components["schemas"]["LinkagePinEcho"][];
            /** @description Whether weights act, along −y. False suits a mechanism that lies flat. Default: true. */
            gravity: boolean;
            /** @description Also solve a run of crank angles. */
            sweep?: components["schemas"]["CrankSweepEcho"] | null;
        };
        /** @description The answer of `mechanisms/four-bar`. */
        FourBarResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "mechanisms/four-bar";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["FourBarRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["FourBarResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description A four-bar at the given crank angle. Of a torque and a force, one is null. */
        FourBarResults: {
            /** @description Torque that a rotary driver applies to its pin's later body. */
            input_torque: components["schemas"]["Quantity"] | null;
            /** @description Force of a linear driver along its line, or the size of the effort. */
            input_force: components["schemas"]["Quantity"] | null;
            /** @description Sum of the shares, which checks input_torque. */
            virtual_work_torque: components["schemas"]["Quantity"] | null;
            /** @description Sum of the shares, which checks input_force. */
            virtual_work_force: components["schemas"]["Quantity"] | null;
            /** @description Power put in. An engine's is negative. */
            input_power: components["schemas"]["Quantity"];
            /** @description For each load; then gravity, inertia and friction. */
            shares: components["schemas"]["InputShare"][];
            /** @description Sum of the inertia forces, which the frame takes. */
            shaking_force: components["schemas"]["Vector"];
            /** @description Moment of the inertia forces and couples about the origin. */
            shaking_moment: components["schemas"]["Quantity"];
            /** @description Each moving body, in the order given. */
            bodies: components["schemas"]["BodyState"][];
            /** @description Each point, in order of name. */
            points: components["schemas"]["PointState"][];
            /** @description Each pin, in order of its point's name and then of body. */
            pins: components["schemas"]["PinState"][];
            /** @description Each slider, in the order given. */
            sliders: components["schemas"]["SliderState"][];
            /** @description The four-bar through its travel, if that was asked for. */
            sweep: components["schemas"]["FourBarSweep"] | null;
            /**
             * @description Which links can turn fully, by Grashof's rule.
             * @enum {string}
             */
            grashof_class: "crank_rocker" | "double_crank" | "double_rocker" | "rocker_crank" | "change_point" | "triple_rocker";
            /** @description Angle between the coupler and the rocker, 0 to 180°. */
            transmission_angle: components["schemas"]["Quantity"];
            /** @description Its least in the whole motion. */
            min_transmission_angle: components["schemas"]["Quantity"];
            /** @description Its greatest, likewise. */
            max_transmission_angle: components["schemas"]["Quantity"];
            /** @description Turn of the rocker per unit turn of the crank. */
            velocity_ratio: number;
            /** @description Rocker torque over crank torque, without friction. Null where the rocker is at rest. */
            mechanical_advantage: number | null;
            /** @description Angle between the extremes of a crank-rocker's rocker. */
            rocker_swing: components["schemas"]["Quantity"] | null;
            /** @description Time of a crank-rocker's slower swing over that of its faster. */
            time_ratio: number | null;
        };
        /** @description A four-bar through its travel. If it stops, everything covers the samples before that. */
        FourBarSweep: {
            /** @description Whether the whole travel was covered. */
            complete: boolean;
            /** @description Why it stopped. */
            stop_reason: ("toggle_position" | "self_locking") | null;
            /** @description Angle of a rotary driver at the stop. */
            stop_angle: components["schemas"]["Quantity"] | null;
            /** @description Position of a linear driver at the stop. */
            stop_position: components["schemas"]["Quantity"] | null;
            /** @description The number of samples in each curve. */
            sample_count: number;
            /** @description Angle of a rotary driver. */
            driver_angle: components["schemas"]["Curve"] | null;
            /** @description Position of a linear driver. */
            driver_position: components["schemas"]["Curve"] | null;
            /** @description Torque of a rotary driver. */
            input_torque: components["schemas"]["Curve"] | null;
            /** @description Force of a linear driver. */
            input_force: components["schemas"]["Curve"] | null;
            /** @description Shaking force to the right. */
            shaking_force_x: components["schemas"]["Curve"];
            /** @description Shaking force upward. */
            shaking_force_y: components["schemas"]["Curve"];
            /** @description Shaking moment about the origin. */
            shaking_moment: components["schemas"]["Curve"];
            /** @description Greatest input torque. */
            max_input_torque: components["schemas"]["Quantity"] | null;
            /** @description Least input torque. */
            min_input_torque: components["schemas"]["Quantity"] | null;
            /** @description Mean input torque. */
            mean_input_torque: components["schemas"]["Quantity"] | null;
            /** @description Its root mean square. */
            rms_input_torque: components["schemas"]["Quantity"] | null;
            /** @description Greatest input force. */
            max_input_force: components["schemas"]["Quantity"] | null;
            /** @description Least input force. */
            min_input_force: components["schemas"]["Quantity"] | null;
            /** @description Mean input force. */
            mean_input_force: components["schemas"]["Quantity"] | null;
            /** @description Its root mean square. */
            rms_input_force: components["schemas"]["Quantity"] | null;
            /** @description Work done by the driver: mean input × travel. */
            work: components["schemas"]["Quantity"];
            /** @description Greatest shaking force. */
            max_shaking_force: components["schemas"]["Quantity"];
            /** @description Each moving body. */
            bodies: components["schemas"]["BodyCurves"][];
            /** @description Each point, in order of name. */
            points: components["schemas"]["PointPath"][];
            /** @description Each pin. */
            pins: components["schemas"]["JointCurves"][];
            /** @description Each slider. */
            sliders: components["schemas"]["SliderCurves"][];
            /** @description Angle between the coupler and the rocker. */
            transmission_angle: components["schemas"]["Curve"];
        };
        /** @description A torque on a link. */
        FourBarTorque: {
            /** @description Name of the load's share in the results. Default: load_1, load_2, … by place in the list. */
            name?: string | null;
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "torque";
            /** @description The torque, positive counter-clockwise. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m. */
            torque: components["schemas"]["QuantityValue"];
            /**
             * @description Whether it acts only while the mechanism moves against it, as a cutting force does. Default: false.
             * @default false
             */
            only_when_resisting?: boolean | null;
            /**
             * @description The link on which it acts.
             * @enum {string}
             */
            link: "crank" | "coupler" | "rocker";
        };
        /** @description A torque on a link. */
        FourBarTorqueEcho: {
            /** @description Name of the load's share in the results. Default: load_1, load_2, … by place in the list. */
            name?: string | null;
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "torque";
            /** @description The torque, positive counter-clockwise. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m. */
            torque: components["schemas"]["Quantity"];
            /** @description Whether it acts only while the mechanism moves against it, as a cutting force does. Default: false. */
            only_when_resisting: boolean;
            /**
             * @description The link on which it acts.
             * @enum {string}
             */
            link: "crank" | "coupler" | "rocker";
        };
        /** @description A triangle of torque for each stroke of one cylinder, from their works or from the power. */
        FourStrokeDiagram: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "four_stroke";
            /** @description Like cylinders, evenly spaced over the cycle. Valid: 1 to 24. Default: 1, unless phases are given. */
            cylinder_count?: components["schemas"]["CountValue"] | null;
            /** @description Angle by which each cylinder lags the curve, in place of cylinder_count. Default unit: deg. */
            phases?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"]) | null;
            /** @description Work done in one expansion stroke. Default unit: J. Valid: over 0 J. */
            expansion_work?: components["schemas"]["QuantityValue"] | null;
            /** @description Work absorbed in suction. Default unit: J. Valid: at least 0 J. Default: 0 with expansion_work. */
            suction_work?: components["schemas"]["QuantityValue"] | null;
            /** @description Work absorbed in compression. Default unit: J. Valid: at least 0 J. Default: 0 with expansion_work. */
            compression_work?: components["schemas"]["QuantityValue"] | null;
            /** @description Work absorbed in exhaust. Default unit: J. Valid: at least 0 J. Default: 0 with expansion_work. */
            exhaust_work?: components["schemas"]["QuantityValue"] | null;
            /** @description Work of expansion over that of compression; needs power. Valid: over 1. */
            expansion_to_compression?: components["schemas"]["RatioValue"] | null;
            /** @description Work of expansion over the net work of a cycle; needs power. Valid: at least 1. */
            expansion_to_cycle?: components["schemas"]["RatioValue"] | null;
            /** @description Mean power of the whole engine. Default unit: kW. Valid: over 0 kW. */
            power?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A triangle of torque for each stroke of one cylinder, from their works or from the power. */
        FourStrokeDiagramEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "four_stroke";
            /** @description Like cylinders, evenly spaced over the cycle. Valid: 1 to 24. Default: 1, unless phases are given. */
            cylinder_count?: number | null;
            /** @description Angle by which each cylinder lags the curve, in place of cylinder_count. Default unit: deg. */
            phases?: components["schemas"]["Curve"] | null;
            /** @description Work done in one expansion stroke. Default unit: J. Valid: over 0 J. */
            expansion_work?: components["schemas"]["Quantity"] | null;
            /** @description Work absorbed in suction. Default unit: J. Valid: at least 0 J. Default: 0 with expansion_work. */
            suction_work?: components["schemas"]["Quantity"] | null;
            /** @description Work absorbed in compression. Default unit: J. Valid: at least 0 J. Default: 0 with expansion_work. */
            compression_work?: components["schemas"]["Quantity"] | null;
            /** @description Work absorbed in exhaust. Default unit: J. Valid: at least 0 J. Default: 0 with expansion_work. */
            exhaust_work?: components["schemas"]["Quantity"] | null;
            /** @description Work of expansion over that of compression; needs power. Valid: over 1. */
            expansion_to_compression?: number | null;
            /** @description Work of expansion over the net work of a cycle; needs power. Valid: at least 1. */
            expansion_to_cycle?: number | null;
            /** @description Mean power of the whole engine. Default unit: kW. Valid: over 0 kW. */
            power?: components["schemas"]["Quantity"] | null;
        };
        /** @description One gear of a layshaft box. */
        GearboxGearResults: {
            /**
             * @description The path that the drive takes.
             * @enum {string}
             */
            kind: "direct" | "indirect" | "reverse";
            /** @description The ratio asked for. */
            target_ratio: number;
            /** @description Teeth of its layshaft gear. Null in direct drive. */
            layshaft_teeth: number | null;
            /** @description Teeth of its mainshaft gear. Null in direct drive. */
            mainshaft_teeth: number | null;
            /** @description Input over output speed with these teeth. */
            ratio: number;
            /** @description Ratio over target, less 1. */
            ratio_error: number;
            /** @description Speed of the output in this gear. */
            output_speed: components["schemas"]["Quantity"] | null;
        };
        GearboxLayout: components["schemas"]["LayshaftLayout"] | components["schemas"]["PlanetaryLayout"];
        /** @description The ratios wanted, from full-depth teeth without profile shift. */
        GearboxRequest: {
            /** @description The kind of gearbox, and its ratios. */
            layout: components["schemas"]["GearboxLayout"];
            /**
             * @description Fewest teeth on any gear. Valid: 6 to 100. Customary: 14 to 40. Default: 17.
             * @default 17
             */
            min_teeth?: components["schemas"]["CountValue"] | null;
            /**
             * @description Allowable error of a ratio, as a share of its target. Valid: over 0 and at most 0.5. Default: 0.05.
             * @default 0.05
             */
            ratio_tolerance?: components["schemas"]["RatioValue"] | null;
            /** @description Speed of the input shaft. Default unit: rpm. Valid: over 0 rpm. */
            input_speed?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description The ratios wanted, from full-depth teeth without profile shift. */
        GearboxRequestEcho: {
            /** @description The kind of gearbox, and its ratios. */
            layout: components["schemas"]["LayshaftLayoutEcho"] | components["schemas"]["PlanetaryLayoutEcho"];
            /** @description Fewest teeth on any gear. Valid: 6 to 100. Customary: 14 to 40. Default: 17. */
            min_teeth: number;
            /** @description Allowable error of a ratio, as a share of its target. Valid: over 0 and at most 0.5. Default: 0.05. */
            ratio_tolerance: number;
            /** @description Speed of the input shaft. Default unit: rpm. Valid: over 0 rpm. */
            input_speed?: components["schemas"]["Quantity"] | null;
        };
        /** @description The answer of `gears/gearbox`. */
        GearboxResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "gears/gearbox";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["GearboxRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["GearboxResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The best tooth counts. The results of the other layout are null. */
        GearboxResults: {
            /** @description Size of the largest error of a ratio. */
            max_ratio_error: number;
            /** @description Centre distance at which the gears mesh without profile shift. */
            standard_centre_distance: components["schemas"]["Quantity"] | null;
            /** @description Teeth of each forward pair together. */
            tooth_sum: number | null;
            /** @description Teeth of the input pinion. */
            input_pinion_teeth: number | null;
            /** @description Teeth of the wheel that it drives. */
            layshaft_wheel_teeth: number | null;
            /** @description Input over layshaft speed, in size. */
            constant_mesh_ratio: number | null;
            /** @description Teeth of the reverse idler, if there is one. */
            idler_teeth: number | null;
            /** @description The gears, in the order of the request. */
            gears: components["schemas"]["GearboxGearResults"][] | null;
            /** @description Teeth of the sun. */
            sun_teeth: number | null;
            /** @description Teeth of each planet. */
            planet_teeth: number | null;
            /** @description Teeth of the ring. */
            ring_teeth: number | null;
            /** @description The member that is neither fixed nor the input. */
            output_member: ("ring" | "sun" | "carrier") | null;
            /** @description Input over output speed of the planetary set. */
            ratio: number | null;
            /** @description That ratio over its target, less 1. */
            ratio_error: number | null;
            /** @description Speed of its output. */
            output_speed: components["schemas"]["Quantity"] | null;
            /** @description Whether the ring's full-depth tips would cut into the planets' flanks, at 20°. */
            ring_tips_need_shortening: boolean | null;
            /** @description Pitch circle of the sun. */
            sun_pitch_diameter: components["schemas"]["Quantity"] | null;
            /** @description Pitch circle of a planet. */
            planet_pitch_diameter: components["schemas"]["Quantity"] | null;
            /** @description Pitch circle of the ring. */
            ring_pitch_diameter: components["schemas"]["Quantity"] | null;
            /** @description Room between the tips of neighbouring planets. */
            planet_tip_gap: components["schemas"]["Quantity"] | null;
        };
        /** @description Factors from analysis or gauges. Those for bending multiply the web's nominal stress, not the shaft's, so a chart for a stepped shaft does not apply. */
        GivenConcentrationFactors: {
            /** @description On web_bending_stress, at the crankpin's fillet. Valid: 0.1 to 20. */
            crankpin_bending: components["schemas"]["RatioValue"];
            /** @description On crankpin_shear_stress, at the crankpin's fillet. Valid: 0.1 to 20. */
            crankpin_torsion: components["schemas"]["RatioValue"];
            /** @description On web_bending_stress, at the journal's fillet. Valid: 0.1 to 20. */
            journal_bending: components["schemas"]["RatioValue"];
            /** @description On web_direct_stress, at the journal's fillet. Valid: 0.1 to 20. */
            journal_compression: components["schemas"]["RatioValue"];
            /** @description On journal_shear_stress, at the journal's fillet. Valid: 0.1 to 20. */
            journal_torsion: components["schemas"]["RatioValue"];
        };
        /** @description Factors from analysis or gauges. Those for bending multiply the web's nominal stress, not the shaft's, so a chart for a stepped shaft does not apply. */
        GivenConcentrationFactorsEcho: {
            /** @description On web_bending_stress, at the crankpin's fillet. Valid: 0.1 to 20. */
            crankpin_bending: number;
            /** @description On crankpin_shear_stress, at the crankpin's fillet. Valid: 0.1 to 20. */
            crankpin_torsion: number;
            /** @description On web_bending_stress, at the journal's fillet. Valid: 0.1 to 20. */
            journal_bending: number;
            /** @description On web_direct_stress, at the journal's fillet. Valid: 0.1 to 20. */
            journal_compression: number;
            /** @description On journal_shear_stress, at the journal's fillet. Valid: 0.1 to 20. */
            journal_torsion: number;
        };
        /** @description Oil fed through a central groove that runs all round, leaving two lands. */
        GrooveSupply: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "groove";
            /**
             * @description Gauge pressure of the supply. Default unit: MPa. Valid: 0.001 to 10 MPa. Default: 0.3 MPa.
             * @default 0.3
             */
            pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Temperature of the supply. Default unit: degC. Valid: -20 to 200 degC. Default: 80 degC.
             * @default 80
             */
            temperature?: components["schemas"]["QuantityValue"] | null;
            /** @description Width of the groove, up to half the bearing's length. Default unit: mm. Valid: 0.01 to 2000 mm. Default: 0.2 × bearing_length. */
            width?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Oil fed through a central groove that runs all round, leaving two lands. */
        GrooveSupplyEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "groove";
            /** @description Gauge pressure of the supply. Default unit: MPa. Valid: 0.001 to 10 MPa. Default: 0.3 MPa. */
            pressure: components["schemas"]["Quantity"];
            /** @description Temperature of the supply. Default unit: degC. Valid: -20 to 200 degC. Default: 80 degC. */
            temperature: components["schemas"]["Quantity"];
            /** @description Width of the groove, up to half the bearing's length. Default unit: mm. Valid: 0.01 to 2000 mm. Default: 0.2 × bearing_length. */
            width?: components["schemas"]["Quantity"] | null;
        };
        /** @description An H with its flanges in the plane of motion. Web and flanges are shank_size thick. */
        HShank: {
            /**
             * @description Width along the crankpin, over shank_size. Valid: 2.1 to 20. Default: 4.
             * @default 4
             */
            width_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Depth in the plane of motion, over shank_size. Valid: 2.1 to 20. Default: 5.
             * @default 5
             */
            depth_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "h_section";
        };
        /** @description An H with its flanges in the plane of motion. Web and flanges are shank_size thick. */
        HShankEcho: {
            /** @description Width along the crankpin, over shank_size. Valid: 2.1 to 20. Default: 4. */
            width_ratio: number;
            /** @description Depth in the plane of motion, over shank_size. Valid: 2.1 to 20. Default: 5. */
            depth_ratio: number;
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "h_section";
        };
        /** @description The torque of one cylinder as a mean and its harmonics. */
        HarmonicDiagram: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "harmonic";
            /** @description Like cylinders, evenly spaced over the cycle. Valid: 1 to 24. Default: 1, unless phases are given. */
            cylinder_count?: components["schemas"]["CountValue"] | null;
            /** @description Angle by which each cylinder lags the curve, in place of cylinder_count. Default unit: deg. */
            phases?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"]) | null;
            /** @description Mean torque of one cylinder. Default unit: N*m. */
            mean: components["schemas"]["QuantityValue"];
            /** @description The harmonics. */
            terms: components["schemas"]["HarmonicDiagramTerm"][];
            /** @description Crank angle after which the diagram repeats. Default unit: deg. Valid: over 0 and at most 36000 deg. Default: 360°, or 720° if an order is not whole. */
            cycle_angle?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description The torque of one cylinder as a mean and its harmonics. */
        HarmonicDiagramEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "harmonic";
            /** @description Like cylinders, evenly spaced over the cycle. Valid: 1 to 24. Default: 1, unless phases are given. */
            cylinder_count?: number | null;
            /** @description Angle by which each cylinder lags the curve, in place of cylinder_count. Default unit: deg. */
            phases?: components["schemas"]["Curve"] | null;
            /** @description Mean torque of one cylinder. Default unit: N*m. */
            mean: components["schemas"]["Quantity"];
            /** @description The harmonics. */
            terms: components["schemas"]["HarmonicDiagramTermEcho"][];
            /** @description Crank angle after which the diagram repeats. Default unit: deg. Valid: over 0 and at most 36000 deg. Default: 360°, or 720° if an order is not whole. */
            cycle_angle?: components["schemas"]["Quantity"] | null;
        };
        /** @description One order of a torque: sin·sin(order·θ) + cos·cos(order·θ). */
        HarmonicDiagramTerm: {
            /** @description Waves per turn of the crank, a multiple of 0.5. Valid: 0.5 to 48. */
            order: components["schemas"]["RatioValue"];
            /**
             * @description Factor of the sine. Default unit: N*m. Default: 0 N*m.
             * @default 0
             */
            sin?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Factor of the cosine. Default unit: N*m. Default: 0 N*m.
             * @default 0
             */
            cos?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description One order of a torque: sin·sin(order·θ) + cos·cos(order·θ). */
        HarmonicDiagramTermEcho: {
            /** @description Waves per turn of the crank, a multiple of 0.5. Valid: 0.5 to 48. */
            order: number;
            /** @description Factor of the sine. Default unit: N*m. Default: 0 N*m. */
            sin: components["schemas"]["Quantity"];
            /** @description Factor of the cosine. Default unit: N*m. Default: 0 N*m. */
            cos: components["schemas"]["Quantity"];
        };
        /** @description The worker is alive. */
        Health: {
            /**
             * @description Always `ok`.
             * @enum {string}
             */
            status: "ok";
            /** @description The release that is running. */
            version: string;
        };
        /** @description Oil fed through one hole, at the widest gap. */
        HoleSupply: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "hole";
            /**
             * @description Gauge pressure of the supply. Default unit: MPa. Valid: 0 to 10 MPa. Default: 0.3 MPa.
             * @default 0.3
             */
            pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Temperature of the supply. Default unit: degC. Valid: -20 to 200 degC. Default: 80 degC.
             * @default 80
             */
            temperature?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of the hole, up to half the bearing's length. Default unit: mm. Valid: 0.01 to 2000 mm. Default: 0.2 × bearing_length. */
            diameter?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Oil fed through one hole, at the widest gap. */
        HoleSupplyEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "hole";
            /** @description Gauge pressure of the supply. Default unit: MPa. Valid: 0 to 10 MPa. Default: 0.3 MPa. */
            pressure: components["schemas"]["Quantity"];
            /** @description Temperature of the supply. Default unit: degC. Valid: -20 to 200 degC. Default: 80 degC. */
            temperature: components["schemas"]["Quantity"];
            /** @description Diameter of the hole, up to half the bearing's length. Default unit: mm. Valid: 0.01 to 2000 mm. Default: 0.2 × bearing_length. */
            diameter?: components["schemas"]["Quantity"] | null;
        };
        /** @description An I with its web in the plane of motion. Web and flanges are shank_size thick. */
        IShank: {
            /**
             * @description Width along the crankpin, over shank_size. Valid: 2.1 to 20. Default: 4.
             * @default 4
             */
            width_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Depth in the plane of motion, over shank_size. Valid: 2.1 to 20. Default: 5.
             * @default 5
             */
            depth_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "i_section";
        };
        /** @description An I with its web in the plane of motion. Web and flanges are shank_size thick. */
        IShankEcho: {
            /** @description Width along the crankpin, over shank_size. Valid: 2.1 to 20. Default: 4. */
            width_ratio: number;
            /** @description Depth in the plane of motion, over shank_size. Valid: 2.1 to 20. Default: 5. */
            depth_ratio: number;
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "i_section";
        };
        /** @description The reciprocating parts of one cylinder, whose torque grows with the square of the speed. */
        InertiaTorque: {
            /** @description The piston and the rod's small-end share. Default unit: kg. Valid: 0 to 100000 kg. */
            reciprocating_mass: components["schemas"]["QuantityValue"];
            /** @description Twice the crank radius. Default unit: mm. Valid: 0.1 to 20000 mm. */
            stroke: components["schemas"]["QuantityValue"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 0.1 to 20000 mm. */
            rod_length: components["schemas"]["QuantityValue"];
            /** @description The speed whose inertia torque the harmonics already hold: 0 if they are for gas alone. Default unit: rpm. Valid: 0 to 100000 rpm. */
            reference_speed: components["schemas"]["QuantityValue"];
        };
        /** @description The reciprocating parts of one cylinder, whose torque grows with the square of the speed. */
        InertiaTorqueEcho: {
            /** @description The piston and the rod's small-end share. Default unit: kg. Valid: 0 to 100000 kg. */
            reciprocating_mass: components["schemas"]["Quantity"];
            /** @description Twice the crank radius. Default unit: mm. Valid: 0.1 to 20000 mm. */
            stroke: components["schemas"]["Quantity"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 0.1 to 20000 mm. */
            rod_length: components["schemas"]["Quantity"];
            /** @description The speed whose inertia torque the harmonics already hold: 0 if they are for gas alone. Default unit: rpm. Valid: 0 to 100000 rpm. */
            reference_speed: components["schemas"]["Quantity"];
        };
        /** @description The part of the input that one cause needs, by virtual work. */
        InputShare: {
            /** @description Name of the load; or gravity, inertia or friction. */
            name: string;
            /** @description Its share of input_torque. */
            torque: components["schemas"]["Quantity"] | null;
            /** @description Its share of input_force. */
            force: components["schemas"]["Quantity"] | null;
        };
        /** @description A tolerance class of ISO 286. */
        IsoTolerance: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "iso";
            /** @description Such as `H7` for a hole, or `g6` for a shaft. */
            tolerance_class: string;
        };
        /** @description A tolerance class of ISO 286. */
        IsoToleranceEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "iso";
            /** @description Such as `H7` for a hole, or `g6` for a shaft. */
            tolerance_class: string;
        };
        /** @description The load on a joint through the sweep. */
        JointCurves: {
            /** @description Name of the joint. */
            name: string;
            /** @description Magnitude of its force. */
            load: components["schemas"]["Curve"];
            /** @description The greatest of those. */
            max_load: components["schemas"]["Quantity"];
        };
        /** @description The film, once round the bearing. */
        JournalBearingCurves: {
            /** @description From the widest gap, in the direction of rotation. */
            angle: components["schemas"]["Curve"];
            /** @description Thickness of the film. */
            film_thickness: components["schemas"]["Curve"];
            /** @description Pressure along the middle of a land, the supply's apart. */
            pressure: components["schemas"]["Curve"];
        };
        /** @description A full plain bearing, its steady load and its oil. */
        JournalBearingRequest: {
            /** @description Diameter of the journal. Default unit: mm. Valid: 2 to 2000 mm. */
            journal_diameter: components["schemas"]["QuantityValue"];
            /** @description Length of the bearing, any groove included. Default unit: mm. Valid: 0.5 to 4000 mm. */
            bearing_length: components["schemas"]["QuantityValue"];
            /** @description Steady radial load. In an engine, the mean load shows the friction and the temperature; the peak load, held steady, understates the film. Default unit: N. Valid: 0.001 to 100000000 N. */
            load: components["schemas"]["QuantityValue"];
            /** @description Speed of the journal. Default unit: rpm. Valid: 0.1 to 200000 rpm. */
            speed: components["schemas"]["QuantityValue"];
            /** @description Half the diametral clearance: 0.00005 to 0.01 of journal_diameter, and customarily 0.00025 to 0.002 of it. Default unit: mm. Valid: over 0 mm. Default: 0.0005 × journal_diameter. */
            radial_clearance?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description A grade, which stands for typical viscosities, or those of a data sheet, which are better. Multigrades thin further under shear. Default: sae-15w-40.
             * @default sae-15w-40
             */
            oil?: components["schemas"]["Oil"] | null;
            /** @description Dynamic viscosity in the film, if it is known. The oil is then not used. Default unit: mPa*s. Valid: 0.01 to 100000 mPa*s. */
            viscosity?: components["schemas"]["QuantityValue"] | null;
            /** @description Mean temperature of the film, if it is known. It replaces that of the heat balance. Default unit: degC. Valid: -20 to 250 degC. */
            film_temperature?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Density of the hot oil. Default unit: kg/m^3. Valid: 500 to 2000 kg/m^3. Default: 860 kg/m^3.
             * @default 860
             */
            density?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Specific heat of the hot oil. Default unit: J/(kg*K). Valid: 500 to 5000 J/(kg*K). Default: 2000 J/(kg*K).
             * @default 2000
             */
            specific_heat?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description How the oil reaches the film, and so how the heat leaves it. Default: {"kind": "hole"}.
             * @default {
             *       "kind": "hole"
             *     }
             */
            oil_supply?: components["schemas"]["OilSupply"] | null;
            /** @description Thinnest film allowed. Polished engine bearings run on 0.002 mm. Default unit: mm. Valid: 1e-05 to 10 mm. Default: 0.005 mm + 0.00004 × journal_diameter. */
            allowable_film_thickness?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable load over the projected area of the lands. Default unit: MPa. Valid: 0.05 to 500 MPa. Default: 7 MPa.
             * @default 7
             */
            allowable_bearing_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable temperature of the oil that leaves. Default unit: degC. Valid: 0 to 300 degC. Default: 120 degC.
             * @default 120
             */
            allowable_temperature?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Samples in each curve, ends included. Valid: 2 to 7201. Default: 181.
             * @default 181
             */
            curve_points?: components["schemas"]["CountValue"] | null;
        };
        /** @description A full plain bearing, its steady load and its oil. */
        JournalBearingRequestEcho: {
            /** @description Diameter of the journal. Default unit: mm. Valid: 2 to 2000 mm. */
            journal_diameter: components["schemas"]["Quantity"];
            /** @description Length of the bearing, any groove included. Default unit: mm. Valid: 0.5 to 4000 mm. */
            bearing_length: components["schemas"]["Quantity"];
            /** @description Steady radial load. In an engine, the mean load shows the friction and the temperature; the peak load, held steady, understates the film. Default unit: N. Valid: 0.001 to 100000000 N. */
            load: components["schemas"]["Quantity"];
            /** @description Speed of the journal. Default unit: rpm. Valid: 0.1 to 200000 rpm. */
            speed: components["schemas"]["Quantity"];
            /** @description Half the diametral clearance: 0.00005 to 0.01 of journal_diameter, and customarily 0.00025 to 0.002 of it. Default unit: mm. Valid: over 0 mm. Default: 0.0005 × journal_diameter. */
            radial_clearance?: components["schemas"]["Quantity"] | null;
            /** @description A grade, which stands for typical viscosities, or those of a data sheet, which are better. Multigrades thin further under shear. Default: sae-15w-40. */
            oil: ("iso-vg-22" | "iso-vg-32" | "iso-vg-46" | "iso-vg-68" | "iso-vg-100" | "iso-vg-150" | "iso-vg-220" | "sae-20" | "sae-30" | "sae-40" | "sae-50" | "sae-0w-20" | "sae-5w-30" | "sae-10w-30" | "sae-5w-40" | "sae-10w-40" | "sae-15w-40" | "sae-20w-50") | components["schemas"]["OilViscositiesEcho"];
            /** @description Dynamic viscosity in the film, if it is known. The oil is then not used. Default unit: mPa*s. Valid: 0.01 to 100000 mPa*s. */
            viscosity?: components["schemas"]["Quantity"] | null;
            /** @description Mean temperature of the film, if it is known. It replaces that of the heat balance. Default unit: degC. Valid: -20 to 250 degC. */
            film_temperature?: components["schemas"]["Quantity"] | null;
            /** @description Density of the hot oil. Default unit: kg/m^3. Valid: 500 to 2000 kg/m^3. Default: 860 kg/m^3. */
            density: components["schemas"]["Quantity"];
            /** @description Specific heat of the hot oil. Default unit: J/(kg*K). Valid: 500 to 5000 J/(kg*K). Default: 2000 J/(kg*K). */
            specific_heat: components["schemas"]["Quantity"];
            /** @description How the oil reaches the film, and so how the heat leaves it. Default: {"kind": "hole"}. */
            oil_supply: components["schemas"]["HoleSupplyEcho"] | components["schemas"]["GrooveSupplyEcho"] | components["schemas"]["BathSupplyEcho"];
            /** @description Thinnest film allowed. Polished engine bearings run on 0.002 mm. Default unit: mm. Valid: 1e-05 to 10 mm. Default: 0.005 mm + 0.00004 × journal_diameter. */
            allowable_film_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Allowable load over the projected area of the lands. Default unit: MPa. Valid: 0.05 to 500 MPa. Default: 7 MPa. */
            allowable_bearing_pressure: components["schemas"]["Quantity"];
            /** @description Allowable temperature of the oil that leaves. Default unit: degC. Valid: 0 to 300 degC. Default: 120 degC. */
            allowable_temperature: components["schemas"]["Quantity"];
            /** @description Samples in each curve, ends included. Valid: 2 to 7201. Default: 181. */
            curve_points: number;
        };
        /** @description The answer of `engine/journal-bearing`. */
        JournalBearingResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "engine/journal-bearing";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["JournalBearingRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["JournalBearingResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description How a plain bearing runs, once its film carries the load and its heat is in balance. */
        JournalBearingResults: {
            /** @description Half the diametral clearance. */
            radial_clearance: components["schemas"]["Quantity"];
            /** @description Length of one land over the diameter. */
            length_ratio: number;
            /** @description Load over the lands' projected area. */
            mean_pressure: components["schemas"]["Quantity"];
            /** @description Speed of the journal's surface. */
            sliding_speed: components["schemas"]["Quantity"];
            /** @description Distance between the centres of journal and bearing, over the radial clearance. */
            eccentricity_ratio: number;
            /** @description From the load to the narrowest gap. */
            attitude_angle: components["schemas"]["Quantity"];
            /** @description (R/c)² μN/p, with N in turns per second. That of ISO 7902 is 1/(2πS). */
            sommerfeld_number: number;
            /** @description Dynamic viscosity in the film. */
            viscosity: components["schemas"]["Quantity"];
            /** @description Film at the narrowest gap. */
            min_film_thickness: components["schemas"]["Quantity"];
            /** @description Peak pressure in the film, the supply's apart. */
            max_film_pressure: components["schemas"]["Quantity"];
            /** @description Of the film, on the radial clearance. */
            reynolds_number: number;
            /** @description Coefficient of friction times R/c. */
            friction_variable: number;
            /** @description Friction force over the load. */
            friction_coefficient: number;
            /** @description Friction torque on the journal. */
            friction_torque: components["schemas"]["Quantity"];
            /** @description Power that friction turns into heat. */
            friction_power: components["schemas"]["Quantity"];
            /** @description A land's film flow over R·c·N·l. */
            flow_variable: number;
            /** @description Oil that the journal draws into the wedge. */
            film_flow: components["schemas"]["Quantity"];
            /** @description Oil that the film presses out of its edges. */
            side_flow: components["schemas"]["Quantity"];
            /** @description Oil that the supply's pressure drives through. Null for a bath. */
            feed_flow: components["schemas"]["Quantity"] | null;
            /** @description Oil that the pump must supply, and that takes the heat. Null for a bath. */
            oil_flow: components["schemas"]["Quantity"] | null;
            /** @description From the supply to the outlet, or from the air to a bath. */
            temperature_rise: components["schemas"]["Quantity"];
            /** @description Mean temperature of the film. */
            film_temperature: components["schemas"]["Quantity"];
            /** @description Temperature of the oil that leaves the film. */
            outlet_temperature: components["schemas"]["Quantity"];
            /** @description Plot data. */
            curves: components["schemas"]["JournalBearingCurves"];
        };
        /** @description A force on the body. */
        KnownForce: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "force";
            /** @description A point on its line of action. Default unit: mm. */
            at: components["schemas"]["QuantityValue"][] | components["schemas"]["Vector"];
            /** @description Its size; a negative one acts the opposite way. Default unit: N. Valid: -1e+12 to 1e+12 N. */
            magnitude: components["schemas"]["QuantityValue"];
            /** @description Its direction, counter-clockwise from +x. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["QuantityValue"];
        };
        /** @description A force on the body. */
        KnownForceEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "force";
            /** @description A point on its line of action. Default unit: mm. */
            at: components["schemas"]["Quantity"][];
            /** @description Its size; a negative one acts the opposite way. Default unit: N. Valid: -1e+12 to 1e+12 N. */
            magnitude: components["schemas"]["Quantity"];
            /** @description Its direction, counter-clockwise from +x. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["Quantity"];
        };
        KnownLoad: components["schemas"]["KnownForce"] | components["schemas"]["KnownTorque"];
        /** @description A couple on the body. */
        KnownTorque: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "torque";
            /** @description Positive counter-clockwise. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m. */
            torque: components["schemas"]["QuantityValue"];
        };
        /** @description A couple on the body. */
        KnownTorqueEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "torque";
            /** @description Positive counter-clockwise. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m. */
            torque: components["schemas"]["Quantity"];
        };
        /** @description A sliding or constant-mesh box, with its input and output in line. */
        LayshaftLayout: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "layshaft";
            /** @description Between the mainshaft and the layshaft. Default unit: mm. Valid: over 0 mm. */
            centre_distance: components["schemas"]["QuantityValue"];
            /** @description Normal module of every gear. Default unit: mm. Valid: over 0 mm. */
            module: components["schemas"]["QuantityValue"];
            /**
             * @description Helix angle of every gear. Default unit: deg. Valid: 0 to 45 deg. Default: 0 deg.
             * @default 0
             */
            helix_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Input over output speed in each gear, from 0.05 to 50 in size. 1 is direct drive, and a negative one is a reverse. */
            ratios: components["schemas"]["RatioValue"][];
            /** @description Teeth of the input pinion, if they are settled. Valid: over 0. */
            input_pinion_teeth?: components["schemas"]["CountValue"] | null;
        };
        /** @description A sliding or constant-mesh box, with its input and output in line. */
        LayshaftLayoutEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "layshaft";
            /** @description Between the mainshaft and the layshaft. Default unit: mm. Valid: over 0 mm. */
            centre_distance: components["schemas"]["Quantity"];
            /** @description Normal module of every gear. Default unit: mm. Valid: over 0 mm. */
            module: components["schemas"]["Quantity"];
            /** @description Helix angle of every gear. Default unit: deg. Valid: 0 to 45 deg. Default: 0 deg. */
            helix_angle: components["schemas"]["Quantity"];
            /** @description Input over output speed in each gear, from 0.05 to 50 in size. 1 is direct drive, and a negative one is a reverse. */
            ratios: number[];
            /** @description Teeth of the input pinion, if they are settled. Valid: over 0. */
            input_pinion_teeth?: number | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        LeafSpringAdopt: {
            /** @description Thickness of a leaf. Default unit: mm. Valid: over 0 mm. */
            leaf_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Width of a leaf. Default unit: mm. Valid: over 0 mm. */
            leaf_width?: components["schemas"]["QuantityValue"] | null;
            /** @description Bore of an eye, and the diameter of its pin. Default unit: mm. Valid: over 0 mm. */
            eye_inner_diameter?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        LeafSpringAdoptEcho: {
            /** @description Thickness of a leaf. Default unit: mm. Valid: over 0 mm. */
            leaf_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Width of a leaf. Default unit: mm. Valid: over 0 mm. */
            leaf_width?: components["schemas"]["Quantity"] | null;
            /** @description Bore of an eye, and the diameter of its pin. Default unit: mm. Valid: over 0 mm. */
            eye_inner_diameter?: components["schemas"]["Quantity"] | null;
        };
        /** @description The load and span of a laminated spring whose leaves are all of one section. */
        LeafSpringRequest: {
            /** @description Greatest load at the centre. Default unit: N. Valid: over 0 N. */
            max_load: components["schemas"]["QuantityValue"];
            /** @description Distance between the centres of the eyes. Default unit: mm. Valid: over 0 mm. */
            span: components["schemas"]["QuantityValue"];
            /**
             * @description Length held rigid at the centre: the band's width, or two thirds of the U-bolts' spacing. Default unit: mm. Valid: at least 0 mm. Default: 0 mm.
             * @default 0
             */
            clamp_length?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Leaves of stepped length. The master leaf is one of them. Valid: 1 to 30. Default: 6.
             * @default 6
             */
            graduated_leaves?: components["schemas"]["CountValue"] | null;
            /**
             * @description Leaves as long as the span, besides the master leaf. Valid: 0 to 10. Default: 1.
             * @default 1
             */
            extra_full_length_leaves?: components["schemas"]["CountValue"] | null;
            /**
             * @description Whether the leaves are prestressed so that all are equally stressed at max_load. It has no effect without extra_full_length_leaves. Default: true.
             * @default true
             */
            nipped?: boolean | null;
            /** @description Width of a leaf over its thickness. Valid: 1 to 50. Default: 8, unless deflection is given. */
            width_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Most deflection at max_load, to size the leaves by in place of width_ratio. Default unit: mm. Valid: over 0 mm. */
            deflection?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Camber that is left at max_load. Default unit: mm. Valid: at least 0 mm. Default: 0 mm.
             * @default 0
             */
            loaded_camber?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Material of the spring. Default: spring-steel.
             * @default spring-steel
             */
            material?: ("spring-steel" | "stainless-spring-steel") | null;
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Lateral over axial strain. Only a disc spring depends on it. Valid: 0 to 0.5. Default: that of the material. */
            poisson_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /** @description Yield strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            yield_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bending stress in a leaf. Default unit: MPa. Valid: over 0 MPa. Default: 0.4 × yield_strength. */
            allowable_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable pressure of a pin in its eye. Default unit: MPa. Valid: over 0 MPa. Default: 10 MPa.
             * @default 10
             */
            allowable_bearing_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable bending stress in the pin of an eye. Default unit: MPa. Valid: over 0 MPa. Default: 100 MPa.
             * @default 100
             */
            allowable_pin_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["LeafSpringAdopt"] | null;
        };
        /** @description The load and span of a laminated spring whose leaves are all of one section. */
        LeafSpringRequestEcho: {
            /** @description Greatest load at the centre. Default unit: N. Valid: over 0 N. */
            max_load: components["schemas"]["Quantity"];
            /** @description Distance between the centres of the eyes. Default unit: mm. Valid: over 0 mm. */
            span: components["schemas"]["Quantity"];
            /** @description Length held rigid at the centre: the band's width, or two thirds of the U-bolts' spacing. Default unit: mm. Valid: at least 0 mm. Default: 0 mm. */
            clamp_length: components["schemas"]["Quantity"];
            /** @description Leaves of stepped length. The master leaf is one of them. Valid: 1 to 30. Default: 6. */
            graduated_leaves: number;
            /** @description Leaves as long as the span, besides the master leaf. Valid: 0 to 10. Default: 1. */
            extra_full_length_leaves: number;
            /** @description Whether the leaves are prestressed so that all are equally stressed at max_load. It has no effect without extra_full_length_leaves. Default: true. */
            nipped: boolean;
            /** @description Width of a leaf over its thickness. Valid: 1 to 50. Default: 8, unless deflection is given. */
            width_ratio?: number | null;
            /** @description Most deflection at max_load, to size the leaves by in place of width_ratio. Default unit: mm. Valid: over 0 mm. */
            deflection?: components["schemas"]["Quantity"] | null;
            /** @description Camber that is left at max_load. Default unit: mm. Valid: at least 0 mm. Default: 0 mm. */
            loaded_camber: components["schemas"]["Quantity"];
            /**
             * @description Material of the spring. Default: spring-steel.
             * @enum {string}
             */
            material: "spring-steel" | "stainless-spring-steel";
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Lateral over axial strain. Only a disc spring depends on it. Valid: 0 to 0.5. Default: that of the material. */
            poisson_ratio?: number | null;
            /** @description Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /** @description Yield strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            yield_strength?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bending stress in a leaf. Default unit: MPa. Valid: over 0 MPa. Default: 0.4 × yield_strength. */
            allowable_bending_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable pressure of a pin in its eye. Default unit: MPa. Valid: over 0 MPa. Default: 10 MPa. */
            allowable_bearing_pressure: components["schemas"]["Quantity"];
            /** @description Allowable bending stress in the pin of an eye. Default unit: MPa. Valid: over 0 MPa. Default: 100 MPa. */
            allowable_pin_bending_stress: components["schemas"]["Quantity"];
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["LeafSpringAdoptEcho"];
        };
        /** @description The answer of `springs/leaf`. */
        LeafSpringResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "springs/leaf";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["LeafSpringRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["LeafSpringResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The dimensions of a leaf spring, with its rate and stresses. */
        LeafSpringResults: {
            /** @description Thickness of a leaf. */
            leaf_thickness: components["schemas"]["SizedQuantity"];
            /** @description Width of a leaf. */
            leaf_width: components["schemas"]["SizedQuantity"];
            /** @description In the extra full-length leaves at max_load. */
            full_length_leaf_stress: components["schemas"]["Quantity"] | null;
            /** @description In the graduated leaves at max_load. */
            graduated_leaf_stress: components["schemas"]["Quantity"];
            /** @description Gap between the two groups of leaves before they are bolted. */
            nip: components["schemas"]["Quantity"] | null;
            /** @description In the centre bolt, to close the nip. */
            nip_load: components["schemas"]["Quantity"] | null;
            /** @description Of the centre at max_load. */
            max_deflection: components["schemas"]["Quantity"];
            /** @description Stiffness at the centre. */
            rate: components["schemas"]["Quantity"];
            /** @description At max_load. */
            stored_energy: components["schemas"]["Quantity"];
            /** @description Of a mass that weighs max_load. */
            bounce_frequency: components["schemas"]["Quantity"];
            /** @description Bore of an eye, and the diameter of its pin. */
            eye_inner_diameter: components["schemas"]["SizedQuantity"];
            /** @description Of each leaf without eyes, shortest first. */
            leaf_lengths: components["schemas"]["Curve"];
            /** @description With its two eyes unrolled. */
            master_leaf_length: components["schemas"]["Quantity"];
            /** @description Of all leaves at the clamp. */
            stack_height: components["schemas"]["Quantity"];
            /** @description Rise of the eyes with no load. */
            free_camber: components["schemas"]["Quantity"];
            /** @description Radius of the spring with no load. */
            camber_radius: components["schemas"]["Quantity"];
            /** @description Mass of the leaves. */
            mass: components["schemas"]["Quantity"];
        };
        /** @description The two limits of size. */
        LimitsTolerance: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "limits";
            /** @description Largest size. Default unit: mm. Valid: over 0 mm. */
            max: components["schemas"]["QuantityValue"];
            /** @description Smallest size. Default unit: mm. Valid: over 0 mm. */
            min: components["schemas"]["QuantityValue"];
        };
        /** @description The two limits of size. */
        LimitsToleranceEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "limits";
            /** @description Largest size. Default unit: mm. Valid: over 0 mm. */
            max: components["schemas"]["Quantity"];
            /** @description Smallest size. Default unit: mm. Valid: over 0 mm. */
            min: components["schemas"]["Quantity"];
        };
        /** @description A force along a known line, which is one unknown: a link, rope, roller, guide or cam. */
        LineSupport: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "line";
            /** @description What to call its reaction. Default: support_1, support_2, … by its place in the list. */
            name?: string | null;
            /** @description Where it touches the body. Default unit: mm. */
            at: components["schemas"]["QuantityValue"][] | components["schemas"]["Vector"];
            /** @description The direction in which its force on the body is positive. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["QuantityValue"];
            /**
             * @description Of a contact that slides, or is about to. Valid: 0 to 2. Default: 0.
             * @default 0
             */
            friction_coefficient?: components["schemas"]["RatioValue"] | null;
            /** @description The direction in which the body moves there. Required with friction. Default unit: deg. Valid: -3600 to 3600 deg. */
            slip_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Whether to warn if its force is negative. Default: false.
             * @default false
             */
            push_only?: boolean | null;
        };
        /** @description A force along a known line, which is one unknown: a link, rope, roller, guide or cam. */
        LineSupportEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "line";
            /** @description What to call its reaction. Default: support_1, support_2, … by its place in the list. */
            name?: string | null;
            /** @description Where it touches the body. Default unit: mm. */
            at: components["schemas"]["Quantity"][];
            /** @description The direction in which its force on the body is positive. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["Quantity"];
            /** @description Of a contact that slides, or is about to. Valid: 0 to 2. Default: 0. */
            friction_coefficient: number;
            /** @description The direction in which the body moves there. Required with friction. Default unit: deg. Valid: -3600 to 3600 deg. */
            slip_angle?: components["schemas"]["Quantity"] | null;
            /** @description Whether to warn if its force is negative. Default: false. */
            push_only: boolean;
        };
        /** @description Sets the position of a slider, as a hydraulic cylinder does. */
        LinearDriver: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "linear";
            /** @description Name of the slider. */
            joint: string;
            /** @description Distance of the slider's point along its line, from through. Default unit: mm. Valid: -1000000 to 1000000 mm. */
            position: components["schemas"]["QuantityValue"];
            /**
             * @description Velocity along the line, signed. Default unit: m/s. Valid: -1e+12 to 1e+12 m/s. Default: 0 m/s.
             * @default 0
             */
            velocity?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Acceleration along the line, signed. Default unit: m/s^2. Valid: -1e+12 to 1e+12 m/s^2. Default: 0 m/s^2.
             * @default 0
             */
            acceleration?: components["schemas"]["QuantityValue"] | null;
            /** @description The way that the driver moves, or is about to. Friction and a sweep follow it. Default: the sign of velocity; positive at rest. */
            direction?: ("positive" | "negative") | null;
        };
        /** @description Sets the position of a slider, as a hydraulic cylinder does. */
        LinearDriverEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "linear";
            /** @description Name of the slider. */
            joint: string;
            /** @description Distance of the slider's point along its line, from through. Default unit: mm. Valid: -1000000 to 1000000 mm. */
            position: components["schemas"]["Quantity"];
            /** @description Velocity along the line, signed. Default unit: m/s. Valid: -1e+12 to 1e+12 m/s. Default: 0 m/s. */
            velocity: components["schemas"]["Quantity"];
            /** @description Acceleration along the line, signed. Default unit: m/s^2. Valid: -1e+12 to 1e+12 m/s^2. Default: 0 m/s^2. */
            acceleration: components["schemas"]["Quantity"];
            /** @description The way that the driver moves, or is about to. Friction and a sweep follow it. Default: the sign of velocity; positive at rest. */
            direction?: ("positive" | "negative") | null;
        };
        /** @description A run of positions of a linear driver, from the given one, in its direction. */
        LinearSweep: {
            /** @description How far the driver slides. Default unit: mm. Valid: over 0 and at most 1000000 mm. */
            travel: components["schemas"]["QuantityValue"];
            /**
             * @description Equal steps of the driver. There is one more sample than this. Valid: 1 to 3600. Default: 360.
             * @default 360
             */
            steps?: components["schemas"]["CountValue"] | null;
            /** @description Which kind of driver it suits. Default: the driver's kind. */
            kind?: "linear" | null;
        };
        /** @description A run of positions of a linear driver, from the given one, in its direction. */
        LinearSweepEcho: {
            /** @description How far the driver slides. Default unit: mm. Valid: over 0 and at most 1000000 mm. */
            travel: components["schemas"]["Quantity"];
            /** @description Equal steps of the driver. There is one more sample than this. Valid: 1 to 3600. Default: 360. */
            steps: number;
            /** @description Which kind of driver it suits. Default: the driver's kind. */
            kind?: "linear" | null;
        };
        /** @description A rigid part, drawn in any axes. Bodies that share a point's name are pinned there. */
        LinkageBody: {
            /** @description Name of the body. */
            name: string;
            /** @description Its points by name, in its own axes. Default unit: mm. */
            points: {
                [key: string]: components["schemas"]["QuantityValue"][] | components["schemas"]["Vector"];
            };
            /**
             * @description Mass of the body. Default unit: kg. Valid: 0 to 1e+12 kg. Default: 0 kg.
             * @default 0
             */
            mass?: components["schemas"]["QuantityValue"] | null;
            /** @description Centre of mass, in its own axes. Default unit: mm. Default: the mean of its points. */
            mass_centre?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Vector"]) | null;
            /** @description Radius of gyration about the centre of mass. Default unit: mm. Valid: 0 to 1000000 mm. Default: the greatest distance between its points / √12. */
            radius_of_gyration?: components["schemas"]["QuantityValue"] | null;
            /** @description Moment of inertia about the centre of mass, in place of radius_of_gyration. Default unit: kg*m^2. Valid: 0 to 1e+12 kg*m^2. */
            moment_of_inertia?: components["schemas"]["QuantityValue"] | null;
            /** @description Rough angle of its x axis at the driver's given position. Default unit: deg. Valid: -3600 to 3600 deg. */
            start_angle?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A rigid part, drawn in any axes. Bodies that share a point's name are pinned there. */
        LinkageBodyEcho: {
            /** @description Name of the body. */
            name: string;
            /** @description Its points by name, in its own axes. Default unit: mm. */
            points: {
                [key: string]: components["schemas"]["Quantity"][];
            };
            /** @description Mass of the body. Default unit: kg. Valid: 0 to 1e+12 kg. Default: 0 kg. */
            mass: components["schemas"]["Quantity"];
            /** @description Centre of mass, in its own axes. Default unit: mm. Default: the mean of its points. */
            mass_centre?: components["schemas"]["Quantity"][] | null;
            /** @description Radius of gyration about the centre of mass. Default unit: mm. Valid: 0 to 1000000 mm. Default: the greatest distance between its points / √12. */
            radius_of_gyration?: components["schemas"]["Quantity"] | null;
            /** @description Moment of inertia about the centre of mass, in place of radius_of_gyration. Default unit: kg*m^2. Valid: 0 to 1e+12 kg*m^2. */
            moment_of_inertia?: components["schemas"]["Quantity"] | null;
            /** @description Rough angle of its x axis at the driver's given position. Default unit: deg. Valid: -3600 to 3600 deg. */
            start_angle?: components["schemas"]["Quantity"] | null;
        };
        LinkageDriver: components["schemas"]["RotaryDriver"] | components["schemas"]["LinearDriver"];
        /** @description Where the unknown force acts. */
        LinkageEffort: {
            /** @description The point at which it acts. */
            point: string;
            /** @description The body on which it acts. Default: the last body that has point. */
            body?: string | null;
            /** @description Its direction, in the world's axes. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["QuantityValue"];
        };
        /** @description Where the unknown force acts. */
        LinkageEffortEcho: {
            /** @description The point at which it acts. */
            point: string;
            /** @description The body on which it acts. Default: the last body that has point. */
            body?: string | null;
            /** @description Its direction, in the world's axes. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["Quantity"];
        };
        /** @description A force at a point. */
        LinkageForce: {
            /** @description Name of the load's share in the results. Default: load_1, load_2, … by place in the list. */
            name?: string | null;
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "force";
            /** @description Size of the force, signed. Default unit: N. Valid: -1e+12 to 1e+12 N. */
            magnitude: components["schemas"]["QuantityValue"];
            /** @description Direction of the force: in the body's axes if follows_body. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["QuantityValue"];
            /**
             * @description Whether the force turns with its body. Default: false.
             * @default false
             */
            follows_body?: boolean | null;
            /**
             * @description Whether it acts only while the mechanism moves against it, as a cutting force does. Default: false.
             * @default false
             */
            only_when_resisting?: boolean | null;
            /** @description The point at which it acts. */
            point: string;
            /** @description The body on which it acts. Default: the last body that has point. */
            body?: string | null;
        };
        /** @description A force at a point. */
        LinkageForceEcho: {
            /** @description Name of the load's share in the results. Default: load_1, load_2, … by place in the list. */
            name?: string | null;
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "force";
            /** @description Size of the force, signed. Default unit: N. Valid: -1e+12 to 1e+12 N. */
            magnitude: components["schemas"]["Quantity"];
            /** @description Direction of the force: in the body's axes if follows_body. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["Quantity"];
            /** @description Whether the force turns with its body. Default: false. */
            follows_body: boolean;
            /** @description Whether it acts only while the mechanism moves against it, as a cutting force does. Default: false. */
            only_when_resisting: boolean;
            /** @description The point at which it acts. */
            point: string;
            /** @description The body on which it acts. Default: the last body that has point. */
            body?: string | null;
        };
        LinkageLoad: components["schemas"]["LinkageForce"] | components["schemas"]["LinkageTorque"] | components["schemas"]["LinkageSpring"];
        /** @description The friction in one pin. */
        LinkagePin: {
            /** @description Name of the pin: its point's, or point_body where over two bodies meet. */
            name: string;
            /** @description Friction torque over the force in the pin. Default unit: mm. Valid: 0 to 1000000 mm. */
            friction_circle_radius?: components["schemas"]["QuantityValue"] | null;
            /** @description Coefficient of friction, in place of friction_circle_radius. Needs diameter. Valid: 0 to 2. */
            friction_coefficient?: components["schemas"]["RatioValue"] | null;
            /** @description Diameter of the journal. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            diameter?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description The friction in one pin. */
        LinkagePinEcho: {
            /** @description Name of the pin: its point's, or point_body where over two bodies meet. */
            name: string;
            /** @description Friction torque over the force in the pin. Default unit: mm. Valid: 0 to 1000000 mm. */
            friction_circle_radius?: components["schemas"]["Quantity"] | null;
            /** @description Coefficient of friction, in place of friction_circle_radius. Needs diameter. Valid: 0 to 2. */
            friction_coefficient?: number | null;
            /** @description Diameter of the journal. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            diameter?: components["schemas"]["Quantity"] | null;
        };
        /** @description The bodies of a mechanism, its sliders and driver, roughly where it lies, and its loads. */
        LinkageRequest: {
            /** @description The fixed points by name, in the world's axes. This is the first body, named ground. Default unit: mm. */
            ground: {
                [key: string]: components["schemas"]["QuantityValue"][] | components["schemas"]["Vector"];
            };
            /** @description The moving bodies, with at most 64 point names in all. */
            bodies: components["schemas"]["LinkageBody"][];
            /**
             * @description The sliding joints. Default: [].
             * @default []
             */
            sliders?: components["schemas"]["LinkageSlider"][] | null;
            /**
             * @description The pins that have friction. Default: [].
             * @default []
             */
            pins?: components["schemas"]["LinkagePin"][] | null;
            /** @description The joint whose motion is given. */
            driver: components["schemas"]["LinkageDriver"];
            /**
             * @description Roughly where some points lie at the driver's given position. It selects the branch. Default unit: mm. Default: {}.
             * @default {}
             */
            start?: {
                [key: string]: components["schemas"]["QuantityValue"][] | components["schemas"]["Vector"];
            } | null;
            /**
             * @description The loads, besides weight and inertia. Default: [].
             * @default []
             */
            loads?: components["schemas"]["LinkageLoad"][] | null;
            /**
             * @description Whether weights act, along −y. False suits a mechanism that lies flat. Default: true.
             * @default true
             */
            gravity?: boolean | null;
            /** @description A force of unknown size that works the mechanism; the driver then only sets the motion. Not with sweep. */
            effort?: components["schemas"]["LinkageEffort"] | null;
            /** @description Also solve a run of positions. Its travel is an angle or a length, as the driver's is. */
            sweep?: components["schemas"]["LinkageTravel"] | null;
        };
        /** @description The bodies of a mechanism, its sliders and driver, roughly where it lies, and its loads. */
        LinkageRequestEcho: {
            /** @description The fixed points by name, in the world's axes. This is the first body, named ground. Default unit: mm. */
            ground: {
                [key: string]: components["schemas"]["Quantity"][];
            };
            /** @description The moving bodies, with at most 64 point names in all. */
            bodies: components["schemas"]["LinkageBodyEcho"][];
            /** @description The sliding joints. Default: []. */
            sliders: components["schemas"]["LinkageSliderEcho"][];
            /** @description The pins that have friction. Default: []. */
            pins: components["schemas"]["LinkagePinEcho"][];
            /** @description The joint whose motion is given. */
            driver: components["schemas"]["RotaryDriverEcho"] | components["schemas"]["LinearDriverEcho"];
            /** @description Roughly where some points lie at the driver's given position. It selects the branch. Default unit: mm. Default: {}. */
            start: {
                [key: string]: components["schemas"]["Quantity"][];
            };
            /** @description The loads, besides weight and inertia. Default: []. */
            loads: (components["schemas"]["LinkageForceEcho"] | components["schemas"]["LinkageTorqueEcho"] | components["schemas"]["LinkageSpringEcho"])[];
            /** @description Whether weights act, along −y. False suits a mechanism that lies flat. Default: true. */
            gravity: boolean;
            /** @description A force of unknown size that works the mechanism; the driver then only sets the motion. Not with sweep. */
            effort?: components["schemas"]["LinkageEffortEcho"] | null;
            /** @description Also solve a run of positions. Its travel is an angle or a length, as the driver's is. */
            sweep?: (components["schemas"]["RotarySweepEcho"] | components["schemas"]["LinearSweepEcho"]) | null;
        };
        /** @description The answer of `mechanisms/linkage`. */
        LinkageResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "mechanisms/linkage";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["LinkageRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["LinkageResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description A mechanism at the driver's given position. Of a torque and a force, one is null. */
        LinkageResults: {
            /** @description Torque that a rotary driver applies to its pin's later body. */
            input_torque: components["schemas"]["Quantity"] | null;
            /** @description Force of a linear driver along its line, or the size of the effort. */
            input_force: components["schemas"]["Quantity"] | null;
            /** @description Sum of the shares, which checks input_torque. */
            virtual_work_torque: components["schemas"]["Quantity"] | null;
            /** @description Sum of the shares, which checks input_force. */
            virtual_work_force: components["schemas"]["Quantity"] | null;
            /** @description Power put in. An engine's is negative. */
            input_power: components["schemas"]["Quantity"];
            /** @description For each load; then gravity, inertia and friction. */
            shares: components["schemas"]["InputShare"][];
            /** @description Sum of the inertia forces, which the frame takes. */
            shaking_force: components["schemas"]["Vector"];
            /** @description Moment of the inertia forces and couples about the origin. */
            shaking_moment: components["schemas"]["Quantity"];
            /** @description Each moving body, in the order given. */
            bodies: components["schemas"]["BodyState"][];
            /** @description Each point, in order of name. */
            points: components["schemas"]["PointState"][];
            /** @description Each pin, in order of its point's name and then of body. */
            pins: components["schemas"]["PinState"][];
            /** @description Each slider, in the order given. */
            sliders: components["schemas"]["SliderState"][];
            /** @description The mechanism through its travel, if that was asked for. */
            sweep: components["schemas"]["LinkageSweep"] | null;
        };
        /** @description A point of one body that stays on a line of another. The body's x axis lies along it. */
        LinkageSlider: {
            /** @description Name of the slider. */
            name: string;
            /** @description The point that stays on the line. */
            point: string;
            /** @description The body that slides. Default: the last body that has point. */
            body?: string | null;
            /**
             * @description The body that has the line. Default: ground.
             * @default ground
             */
            guide?: string | null;
            /**
             * @description A point of the line, in the guide's axes. The slider's position is measured from it. Default unit: mm. Default: [0, 0].
             * @default [
             *       0,
             *       0
             *     ]
             */
            through?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Vector"]) | null;
            /**
             * @description Direction of the line, in the guide's axes. Default unit: deg. Valid: -3600 to 3600 deg. Default: 0 deg.
             * @default 0
             */
            angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Coefficient of friction. Valid: 0 to 2. Default: 0.
             * @default 0
             */
            friction_coefficient?: components["schemas"]["RatioValue"] | null;
            /** @description Span of the bearing, centred on the point. With it, a couple also causes friction. Default unit: mm. Valid: over 0 and at most 1000000 mm. */
            contact_length?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A point of one body that stays on a line of another. The body's x axis lies along it. */
        LinkageSliderEcho: {
            /** @description Name of the slider. */
            name: string;
            /** @description The point that stays on the line. */
            point: string;
            /** @description The body that slides. Default: the last body that has point. */
            body?: string | null;
            /** @description The body that has the line. Default: ground. */
            guide: string;
            /** @description A point of the line, in the guide's axes. The slider's position is measured from it. Default unit: mm. Default: [0, 0]. */
            through: components["schemas"]["Quantity"][];
            /** @description Direction of the line, in the guide's axes. Default unit: deg. Valid: -3600 to 3600 deg. Default: 0 deg. */
            angle: components["schemas"]["Quantity"];
            /** @description Coefficient of friction. Valid: 0 to 2. Default: 0. */
            friction_coefficient: number;
            /** @description Span of the bearing, centred on the point. With it, a couple also causes friction. Default unit: mm. Valid: over 0 and at most 1000000 mm. */
            contact_length?: components["schemas"]["Quantity"] | null;
        };
        /** @description A spring between two points. It pulls when longer than free_length, and pushes when short. */
        LinkageSpring: {
            /** @description Name of the load's share in the results. Default: load_1, load_2, … by place in the list. */
            name?: string | null;
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "spring";
            /** @description The point at one end. */
            point: string;
            /** @description The body at that end. Default: the last body that has point. */
            body?: string | null;
            /** @description The point at the other end. */
            other_point: string;
            /** @description The body at the other end. Default: the last body that has other_point. */
            other_body?: string | null;
            /** @description Stiffness of the spring. Default unit: N/mm. Valid: 0 to 1e+12 N/mm. */
            rate: components["schemas"]["QuantityValue"];
            /** @description Its length with no load. Default unit: mm. Valid: 0 to 1000000 mm. */
            free_length: components["schemas"]["QuantityValue"];
        };
        /** @description A spring between two points. It pulls when longer than free_length, and pushes when short. */
        LinkageSpringEcho: {
            /** @description Name of the load's share in the results. Default: load_1, load_2, … by place in the list. */
            name?: string | null;
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "spring";
            /** @description The point at one end. */
            point: string;
            /** @description The body at that end. Default: the last body that has point. */
            body?: string | null;
            /** @description The point at the other end. */
            other_point: string;
            /** @description The body at the other end. Default: the last body that has other_point. */
            other_body?: string | null;
            /** @description Stiffness of the spring. Default unit: N/mm. Valid: 0 to 1e+12 N/mm. */
            rate: components["schemas"]["Quantity"];
            /** @description Its length with no load. Default unit: mm. Valid: 0 to 1000000 mm. */
            free_length: components["schemas"]["Quantity"];
        };
        /** @description A mechanism through its travel. If it stops, everything covers the samples before that. */
        LinkageSweep: {
            /** @description Whether the whole travel was covered. */
            complete: boolean;
            /** @description Why it stopped. */
            stop_reason: ("toggle_position" | "self_locking") | null;
            /** @description Angle of a rotary driver at the stop. */
            stop_angle: components["schemas"]["Quantity"] | null;
            /** @description Position of a linear driver at the stop. */
            stop_position: components["schemas"]["Quantity"] | null;
            /** @description The number of samples in each curve. */
            sample_count: number;
            /** @description Angle of a rotary driver. */
            driver_angle: components["schemas"]["Curve"] | null;
            /** @description Position of a linear driver. */
            driver_position: components["schemas"]["Curve"] | null;
            /** @description Torque of a rotary driver. */
            input_torque: components["schemas"]["Curve"] | null;
            /** @description Force of a linear driver. */
            input_force: components["schemas"]["Curve"] | null;
            /** @description Shaking force to the right. */
            shaking_force_x: components["schemas"]["Curve"];
            /** @description Shaking force upward. */
            shaking_force_y: components["schemas"]["Curve"];
            /** @description Shaking moment about the origin. */
            shaking_moment: components["schemas"]["Curve"];
            /** @description Greatest input torque. */
            max_input_torque: components["schemas"]["Quantity"] | null;
            /** @description Least input torque. */
            min_input_torque: components["schemas"]["Quantity"] | null;
            /** @description Mean input torque. */
            mean_input_torque: components["schemas"]["Quantity"] | null;
            /** @description Its root mean square. */
            rms_input_torque: components["schemas"]["Quantity"] | null;
            /** @description Greatest input force. */
            max_input_force: components["schemas"]["Quantity"] | null;
            /** @description Least input force. */
            min_input_force: components["schemas"]["Quantity"] | null;
            /** @description Mean input force. */
            mean_input_force: components["schemas"]["Quantity"] | null;
            /** @description Its root mean square. */
            rms_input_force: components["schemas"]["Quantity"] | null;
            /** @description Work done by the driver: mean input × travel. */
            work: components["schemas"]["Quantity"];
            /** @description Greatest shaking force. */
            max_shaking_force: components["schemas"]["Quantity"];
            /** @description Each moving body. */
            bodies: components["schemas"]["BodyCurves"][];
            /** @description Each point, in order of name. */
            points: components["schemas"]["PointPath"][];
            /** @description Each pin. */
            pins: components["schemas"]["JointCurves"][];
            /** @description Each slider. */
            sliders: components["schemas"]["SliderCurves"][];
        };
        /** @description A torque on a body. */
        LinkageTorque: {
            /** @description Name of the load's share in the results. Default: load_1, load_2, … by place in the list. */
            name?: string | null;
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "torque";
            /** @description The torque, positive counter-clockwise. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m. */
            torque: components["schemas"]["QuantityValue"];
            /**
             * @description Whether it acts only while the mechanism moves against it, as a cutting force does. Default: false.
             * @default false
             */
            only_when_resisting?: boolean | null;
            /** @description The body on which it acts. */
            body: string;
        };
        /** @description A torque on a body. */
        LinkageTorqueEcho: {
            /** @description Name of the load's share in the results. Default: load_1, load_2, … by place in the list. */
            name?: string | null;
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "torque";
            /** @description The torque, positive counter-clockwise. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m. */
            torque: components["schemas"]["Quantity"];
            /** @description Whether it acts only while the mechanism moves against it, as a cutting force does. Default: false. */
            only_when_resisting: boolean;
            /** @description The body on which it acts. */
            body: string;
        };
        LinkageTravel: components["schemas"]["RotarySweep"] | components["schemas"]["LinearSweep"];
        LoadDiagram: components["schemas"]["HarmonicDiagram"] | components["schemas"]["PointsDiagram"];
        /** @description Typical properties of a material. One that is not known is null. */
        Material: {
            /** @description The name that a `material` field takes. */
            name: string;
            /** @description What it is, and its condition. */
            description: string;
            /**
             * @description The family that it belongs to.
             * @enum {string}
             */
            category: "cast_iron" | "steel" | "aluminium" | "copper" | "titanium" | "spring_wire" | "spring_strip";
            /** @description Whether it breaks without yielding. */
            brittle: boolean;
            /** @description Mass per volume. */
            density: components["schemas"]["Quantity"];
            /** @description Young's modulus. */
            elastic_modulus: components["schemas"]["Quantity"];
            /** @description Modulus of rigidity. */
            shear_modulus: components["schemas"]["Quantity"];
            /** @description Lateral over axial strain. */
            poisson_ratio: number | null;
            /** @description Ultimate strength in tension. */
            tensile_strength: components["schemas"]["Quantity"] | null;
            /** @description Yield or proof strength. */
            yield_strength: components["schemas"]["Quantity"] | null;
            /** @description Yield if ductile, crushing if brittle. */
            compressive_strength: components["schemas"]["Quantity"] | null;
            /** @description A specimen's endurance limit over tensile strength. */
            endurance_ratio: number | null;
            /** @description Thermal conductivity. */
            thermal_conductivity: components["schemas"]["Quantity"] | null;
            /** @description Coefficient of linear expansion. */
            thermal_expansion: components["schemas"]["Quantity"] | null;
            /** @description Empirical stress in Rankine's strut formula. */
            rankine_stress: components["schemas"]["Quantity"] | null;
            /** @description Empirical constant in Rankine's strut formula. */
            rankine_constant: number | null;
            /** @description Strength by diameter, if it is a spring wire. */
            wire: components["schemas"]["SpringWire"] | null;
            /** @description How far to trust the figures. */
            note: string;
        };
        /** @description The materials that meet the conditions, by name. */
        MaterialList: {
            /** @description The materials. */
            items: components["schemas"]["Material"][];
            /** @description How many there are. */
            count: number;
        };
        /** @description A bending moment over one cycle. On a rotating shaft a steady moment is reversed. */
        MomentCycle: {
            /** @description Greatest value, with its sign. Tension is positive. Default unit: N*m. */
            max: components["schemas"]["QuantityValue"];
            /** @description Least value, with its sign. Equal to max for a steady one. Default unit: N*m. Default: −max. */
            min?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A bending moment over one cycle. On a rotating shaft a steady moment is reversed. */
        MomentCycleEcho: {
            /** @description Greatest value, with its sign. Tension is positive. Default unit: N*m. */
            max: components["schemas"]["Quantity"];
            /** @description Least value, with its sign. Equal to max for a steady one. Default unit: N*m. Default: −max. */
            min?: components["schemas"]["Quantity"] | null;
        };
        Oil: ("iso-vg-22" | "iso-vg-32" | "iso-vg-46" | "iso-vg-68" | "iso-vg-100" | "iso-vg-150" | "iso-vg-220" | "sae-20" | "sae-30" | "sae-40" | "sae-50" | "sae-0w-20" | "sae-5w-30" | "sae-10w-30" | "sae-5w-40" | "sae-10w-40" | "sae-15w-40" | "sae-20w-50") | components["schemas"]["OilViscosities"];
        /** @description A radial hole at the middle of the crankpin. */
        OilHole: {
            /** @description Diameter of the hole. Default unit: mm. Valid: 0.1 to 20000 mm. */
            diameter: components["schemas"]["QuantityValue"];
            /** @description Concentration factor on the crankpin's nominal bending stress. Valid: 1 to 40. Default: 3 − 5.88 o + 34.6 o², with o the hole's diameter over the crankpin's. */
            bending_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Concentration factor on crankpin_shear_stress. Valid: 1 to 40. Default: 4 − 6 o + 30 o², with o the hole's diameter over the crankpin's. */
            torsion_factor?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Where it opens: 0 on the pin's leading side, 90° on the side facing the shaft's axis. Default unit: deg. Valid: -360 to 360 deg. Default: 90 deg.
             * @default 90
             */
            angle?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A radial hole at the middle of the crankpin. */
        OilHoleEcho: {
            /** @description Diameter of the hole. Default unit: mm. Valid: 0.1 to 20000 mm. */
            diameter: components["schemas"]["Quantity"];
            /** @description Concentration factor on the crankpin's nominal bending stress. Valid: 1 to 40. Default: 3 − 5.88 o + 34.6 o², with o the hole's diameter over the crankpin's. */
            bending_factor?: number | null;
            /** @description Concentration factor on crankpin_shear_stress. Valid: 1 to 40. Default: 4 − 6 o + 30 o², with o the hole's diameter over the crankpin's. */
            torsion_factor?: number | null;
            /** @description Where it opens: 0 on the pin's leading side, 90° on the side facing the shaft's axis. Default unit: deg. Valid: -360 to 360 deg. Default: 90 deg. */
            angle: components["schemas"]["Quantity"];
        };
        OilSupply: components["schemas"]["HoleSupply"] | components["schemas"]["GrooveSupply"] | components["schemas"]["BathSupply"];
        /** @description An oil as its data sheet gives it. */
        OilViscosities: {
            /** @description Kinematic viscosity at 40 °C. Default unit: mm^2/s. Valid: 2 to 5000 mm^2/s. */
            viscosity_40: components["schemas"]["QuantityValue"];
            /** @description Kinematic viscosity at 100 °C. Default unit: mm^2/s. Valid: 1 to 500 mm^2/s. */
            viscosity_100: components["schemas"]["QuantityValue"];
        };
        /** @description An oil as its data sheet gives it. */
        OilViscositiesEcho: {
            /** @description Kinematic viscosity at 40 °C. Default unit: mm^2/s. Valid: 2 to 5000 mm^2/s. */
            viscosity_40: components["schemas"]["Quantity"];
            /** @description Kinematic viscosity at 100 °C. Default unit: mm^2/s. Valid: 1 to 500 mm^2/s. */
            viscosity_100: components["schemas"]["Quantity"];
        };
        /** @description The response to one harmonic. */
        OrderCurve: {
            /** @description Cycles per crank turn. */
            order: number;
            /** @description Amplitude of the first mass. */
            free_end_amplitude: components["schemas"]["Curve"];
        };
        /** @description Burning at constant volume. Give max_pressure or mean_effective_pressure. */
        OttoCycle: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "otto";
            /** @description Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 5 to 15. */
            compression_ratio: components["schemas"]["RatioValue"];
            /** @description Indicated work over swept volume, net of pumping. The cycle is fitted to it. Default unit: MPa. Valid: over 0 MPa. */
            mean_effective_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Absolute pressure at the start of compression. Default unit: MPa. Valid: over 0 MPa. Default: 0.1 MPa.
             * @default 0.1
             */
            intake_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Absolute pressure on the exhaust stroke. A two-stroke does not use it. Default unit: MPa. Valid: over 0 MPa. Default: intake_pressure. */
            exhaust_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Polytropic exponent of the compression. Valid: 1.05 to 1.67. Customary: 1.2 to 1.41. Default: 1.35.
             * @default 1.35
             */
            compression_exponent?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Polytropic exponent of the expansion. Valid: 1.05 to 1.67. Customary: 1.15 to 1.41. Default: 1.3.
             * @default 1.3
             */
            expansion_exponent?: components["schemas"]["RatioValue"] | null;
            /** @description Peak pressure, absolute. Default unit: MPa. Valid: over 0 MPa. */
            max_pressure?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Burning at constant volume. Give max_pressure or mean_effective_pressure. */
        OttoCycleEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "otto";
            /** @description Greatest over least volume of the cylinder. Valid: 1.5 to 40. Customary: 5 to 15. */
            compression_ratio: number;
            /** @description Indicated work over swept volume, net of pumping. The cycle is fitted to it. Default unit: MPa. Valid: over 0 MPa. */
            mean_effective_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Absolute pressure at the start of compression. Default unit: MPa. Valid: over 0 MPa. Default: 0.1 MPa. */
            intake_pressure: components["schemas"]["Quantity"];
            /** @description Absolute pressure on the exhaust stroke. A two-stroke does not use it. Default unit: MPa. Valid: over 0 MPa. Default: intake_pressure. */
            exhaust_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Polytropic exponent of the compression. Valid: 1.05 to 1.67. Customary: 1.2 to 1.41. Default: 1.35. */
            compression_exponent: number;
            /** @description Polytropic exponent of the expansion. Valid: 1.05 to 1.67. Customary: 1.15 to 1.41. Default: 1.3. */
            expansion_exponent: number;
            /** @description Peak pressure, absolute. Default unit: MPa. Valid: over 0 MPa. */
            max_pressure?: components["schemas"]["Quantity"] | null;
        };
        /** @description A request that gives a part's results when it is posted by itself. */
        PartRequest: {
            /** @description The part's procedure, which is its route under `/v1`. */
            procedure: string;
            /** @description The body to post, with every default and every held size in it. */
            inputs: unknown;
        };
        /** @description What one body exerts on another through a pin. */
        PinState: {
            /** @description Name of the joint. */
            name: string;
            /** @description The body that exerts the forces given here. */
            by: string;
            /** @description The body on which they act. */
            on: string;
            /** @description Name of the point at which they act. */
            point: string;
            /** @description Force in the pin. */
            force: components["schemas"]["Vector"];
            /** @description Friction torque in the pin. */
            friction_torque: components["schemas"]["Quantity"];
        };
        /** @description A force of any size and direction, which is two unknowns. */
        PinSupport: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "pin";
            /** @description What to call its reaction. Default: support_1, support_2, … by its place in the list. */
            name?: string | null;
            /** @description The pin's centre. Default unit: mm. */
            at: components["schemas"]["QuantityValue"][] | components["schemas"]["Vector"];
        };
        /** @description A force of any size and direction, which is two unknowns. */
        PinSupportEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "pin";
            /** @description What to call its reaction. Default: support_1, support_2, … by its place in the list. */
            name?: string | null;
            /** @description The pin's centre. Default unit: mm. */
            at: components["schemas"]["Quantity"][];
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        PistonAdopt: {
            /** @description Thickness of the crown. Default unit: mm. Valid: 0.01 to 100000 mm. */
            head_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Thickness of a rib. Default unit: mm. Valid: 0.01 to 100000 mm. */
            rib_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Radial thickness of a ring. Default unit: mm. Valid: 0.01 to 100000 mm. */
            ring_radial_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Axial thickness of a ring. Default unit: mm. Valid: 0.01 to 100000 mm. */
            ring_axial_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description From the crown to the first groove. Default unit: mm. Valid: 0.01 to 100000 mm. */
            top_land?: components["schemas"]["QuantityValue"] | null;
            /** @description Height of a land between grooves. Default unit: mm. Valid: 0.01 to 100000 mm. */
            ring_land?: components["schemas"]["QuantityValue"] | null;
            /** @description Wall of the barrel at the rings. Default unit: mm. Valid: 0.01 to 100000 mm. */
            barrel_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Wall at the open end of the skirt. Default unit: mm. Valid: 0.01 to 100000 mm. */
            open_end_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the skirt. Default unit: mm. Valid: 0.01 to 100000 mm. */
            skirt_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Outer diameter of the pin. Default unit: mm. Valid: 0.01 to 100000 mm. */
            pin_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Outer diameter of a pin boss. Default unit: mm. Valid: 0.01 to 100000 mm. */
            boss_diameter?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        PistonAdoptEcho: {
            /** @description Thickness of the crown. Default unit: mm. Valid: 0.01 to 100000 mm. */
            head_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Thickness of a rib. Default unit: mm. Valid: 0.01 to 100000 mm. */
            rib_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Radial thickness of a ring. Default unit: mm. Valid: 0.01 to 100000 mm. */
            ring_radial_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Axial thickness of a ring. Default unit: mm. Valid: 0.01 to 100000 mm. */
            ring_axial_thickness?: components["schemas"]["Quantity"] | null;
            /** @description From the crown to the first groove. Default unit: mm. Valid: 0.01 to 100000 mm. */
            top_land?: components["schemas"]["Quantity"] | null;
            /** @description Height of a land between grooves. Default unit: mm. Valid: 0.01 to 100000 mm. */
            ring_land?: components["schemas"]["Quantity"] | null;
            /** @description Wall of the barrel at the rings. Default unit: mm. Valid: 0.01 to 100000 mm. */
            barrel_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Wall at the open end of the skirt. Default unit: mm. Valid: 0.01 to 100000 mm. */
            open_end_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Length of the skirt. Default unit: mm. Valid: 0.01 to 100000 mm. */
            skirt_length?: components["schemas"]["Quantity"] | null;
            /** @description Outer diameter of the pin. Default unit: mm. Valid: 0.01 to 100000 mm. */
            pin_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Outer diameter of a pin boss. Default unit: mm. Valid: 0.01 to 100000 mm. */
            boss_diameter?: components["schemas"]["Quantity"] | null;
        };
        /** @description The engine that a piston is for. With a power, the crown is also sized for heat. */
        PistonRequest: {
            /**
             * @description Where the defaults come from: classical stationary-engine practice, or car and light-truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default: classical.
             * @default classical
             */
            design_basis?: ("classical" | "automotive_petrol" | "automotive_diesel") | null;
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750 mm. */
            bore: components["schemas"]["QuantityValue"];
            /** @description Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to 25 MPa. */
            max_pressure: components["schemas"]["QuantityValue"];
            /** @description Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm. */
            stroke?: components["schemas"]["QuantityValue"] | null;
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm. */
            speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke. */
            rod_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Piston, pin and rings, without the rod. With it, the pin is also sized for inertia. Default unit: kg. Valid: 0.0001 to 50000 kg. */
            piston_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description Power of the whole engine at its shaft. Default unit: kW. Valid: 0.001 to 200000 kW. */
            brake_power?: components["schemas"]["QuantityValue"] | null;
            /** @description Indicated work of a cycle over the swept volume. Default unit: MPa. Valid: 0.01 to 10 MPa. Customary: 0.3 to 3 MPa. */
            mean_effective_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Heat through one crown. Default unit: kW. Valid: 0.0001 to 10000 kW. */
            heat_flow?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8.
             * @default 0.8
             */
            mechanical_efficiency?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Cylinders of the engine. Valid: 1 to 48. Default: 1.
             * @default 1
             */
            cylinder_count?: components["schemas"]["CountValue"] | null;
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @default 4
             */
            strokes_per_cycle?: (2 | 4) | null;
            /**
             * @description Fuel burnt for the work at the shaft. Default unit: g/(kW*h). Valid: 50 to 5000 g/(kW*h). Customary: 160 to 500 g/(kW*h). Default: 250 g/(kW*h).
             * @default 250
             */
            specific_fuel_consumption?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Higher heating value of the fuel. Default unit: kJ/kg. Valid: 5000 to 150000 kJ/kg. Default: 45000 kJ/kg.
             * @default 45000
             */
            heating_value?: components["schemas"]["QuantityValue"] | null;
            /** @description Share of the fuel's heat that the crown conducts; less if it is oil-cooled. Valid: 0.001 to 0.5. Default: by design_basis (classical: 0.05; automotive_petrol: 0.012; automotive_diesel: 0.02). */
            heat_fraction?: components["schemas"]["RatioValue"] | null;
            /** @description Material of the piston. Default: by design_basis (classical: grey-cast-iron; automotive_petrol: aluminium-alloy; automotive_diesel: aluminium-alloy). */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "aluminium-alloy" | "forged-steel") | null;
            /** @description Allowable bending stress in the crown. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 100 MPa. Default: by material (grey-cast-iron: 38 MPa; nickel-cast-iron: 60 MPa; aluminium-alloy: by design_basis (classical: 60 MPa; automotive_petrol: 150 MPa; automotive_diesel: 100 MPa); forged-steel: 80 MPa). */
            allowable_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Conductivity of the crown. Default unit: W/(m*K). Valid: 1 to 500 W/(m*K). Default: that of the material. */
            thermal_conductivity?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable fall in temperature from the crown's centre to its edge. Default unit: K. Valid: 1 to 1000 K. Default: by material (grey-cast-iron: 220 K; nickel-cast-iron: 220 K; aluminium-alloy: 75 K; forged-steel: 220 K). */
            allowable_temperature_difference?: components["schemas"]["QuantityValue"] | null;
            /** @description Piston rings, compression and oil together. Valid: 1 to 12. Default: by design_basis (classical: 4; automotive_petrol: 3; automotive_diesel: 3). */
            ring_count?: components["schemas"]["CountValue"] | null;
            /** @description Pressure of a ring on the cylinder wall. Default unit: MPa. Valid: 0.001 to 1 MPa. Customary: 0.025 to 0.042 MPa. Default: by design_basis (classical: 0.035 MPa; automotive_petrol: 0.16 MPa; automotive_diesel: 0.2 MPa). */
            ring_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bending stress in a ring. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 85 to 110 MPa. Default: by design_basis (classical: 90 MPa; automotive_petrol: 300 MPa; automotive_diesel: 340 MPa). */
            allowable_ring_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Least axial over radial thickness of a ring. Valid: 0.2 to 2. Default: by design_basis (classical: 0.7; automotive_petrol: 0.45; automotive_diesel: 0.6). */
            ring_aspect_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Least axial thickness of all rings together, over the bore. Valid: 0.01 to 0.5. Default: by design_basis (classical: 0.1; automotive_petrol: 0.06; automotive_diesel: 0.08). */
            min_ring_pack_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Height of the top land over the crown's thickness. Valid: 0.3 to 3. Default: by design_basis (classical: 1; automotive_petrol: 0.7; automotive_diesel: 0.9). */
            top_land_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Height of a land between rings over a ring's axial thickness. Valid: 0.3 to 5. Default: by design_basis (classical: 0.75; automotive_petrol: 1.5; automotive_diesel: 1.8). */
            ring_land_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Greatest side thrust over the gas load. Valid: 0.01 to 0.5. Default: 0.1.
             * @default 0.1
             */
            side_thrust_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable pressure of the skirt on the wall; low for slow engines. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 0.25 to 0.5 MPa. Default: by design_basis (classical: 0.45 MPa; automotive_petrol: 1.4 MPa; automotive_diesel: 1.8 MPa). */
            allowable_skirt_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Least length of the skirt over the bore. Valid: 0.3 to 2. Default: by design_basis (classical: 0.65; automotive_petrol: 0.45; automotive_diesel: 0.55). */
            min_skirt_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Height of the pin above the skirt's middle, over the bore. Valid: 0 to 0.15. Default: by design_basis (classical: 0.03; automotive_petrol: 0.09; automotive_diesel: 0.09). */
            pin_offset_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Length of the bush in the rod's small end. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 0.45 × bore; automotive_petrol: 0.28 × bore; automotive_diesel: 0.33 × bore). */
            bush_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the piston pin. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 0.9 × bore; automotive_petrol: 0.7 × bore; automotive_diesel: 0.85 × bore). */
            pin_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Length over which the pin is taken to bend: its moment is load × this length / 8. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 1 × bore; automotive_petrol: pin_length; automotive_diesel: pin_length). */
            pin_bending_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Inner over outer diameter of the pin; 0 is solid. Valid: 0 to 0.9. Default: by design_basis (classical: 0.6; automotive_petrol: 0.65; automotive_diesel: 0.55). */
            pin_diameter_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 10 to 60 MPa. Default: by design_basis (classical: 25 MPa; automotive_petrol: 110 MPa; automotive_diesel: 110 MPa). */
            allowable_pin_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bearing pressure in the bosses. Default unit: MPa. Valid: 0.05 to 500 MPa. Default: by design_basis (classical: allowable_pin_pressure; automotive_petrol: 69 MPa; automotive_diesel: 69 MPa). */
            allowable_boss_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bending stress in the pin: 140 MPa suits alloy steel, and 84 MPa case-hardened carbon steel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 140 MPa; automotive_petrol: 450 MPa; automotive_diesel: 360 MPa). */
            allowable_pin_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable mean shear stress in the pin. Default unit: MPa. Valid: 0.01 to 3000 MPa. Default: half of allowable_pin_bending_stress. */
            allowable_pin_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["PistonAdopt"] | null;
        };
        /** @description The engine that a piston is for. With a power, the crown is also sized for heat. */
        PistonRequestEcho: {
            /**
             * @description Where the defaults come from: classical stationary-engine practice, or car and light-truck engines of about 75 to 105 mm bore. A value that is sent always wins. Default: classical.
             * @enum {string}
             */
            design_basis: "classical" | "automotive_petrol" | "automotive_diesel";
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750 mm. */
            bore: components["schemas"]["Quantity"];
            /** @description Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to 25 MPa. */
            max_pressure: components["schemas"]["Quantity"];
            /** @description Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm. */
            stroke?: components["schemas"]["Quantity"] | null;
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: 1 to 50000 rpm. */
            speed?: components["schemas"]["Quantity"] | null;
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke. */
            rod_length?: components["schemas"]["Quantity"] | null;
            /** @description Piston, pin and rings, without the rod. With it, the pin is also sized for inertia. Default unit: kg. Valid: 0.0001 to 50000 kg. */
            piston_mass?: components["schemas"]["Quantity"] | null;
            /** @description Power of the whole engine at its shaft. Default unit: kW. Valid: 0.001 to 200000 kW. */
            brake_power?: components["schemas"]["Quantity"] | null;
            /** @description Indicated work of a cycle over the swept volume. Default unit: MPa. Valid: 0.01 to 10 MPa. Customary: 0.3 to 3 MPa. */
            mean_effective_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Heat through one crown. Default unit: kW. Valid: 0.0001 to 10000 kW. */
            heat_flow?: components["schemas"]["Quantity"] | null;
            /** @description Brake power over indicated power. Valid: 0.1 to 1. Customary: 0.7 to 0.95. Default: 0.8. */
            mechanical_efficiency: number;
            /** @description Cylinders of the engine. Valid: 1 to 48. Default: 1. */
            cylinder_count: number;
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @enum {integer}
             */
            strokes_per_cycle: 2 | 4;
            /** @description Fuel burnt for the work at the shaft. Default unit: g/(kW*h). Valid: 50 to 5000 g/(kW*h). Customary: 160 to 500 g/(kW*h). Default: 250 g/(kW*h). */
            specific_fuel_consumption: components["schemas"]["Quantity"];
            /** @description Higher heating value of the fuel. Default unit: kJ/kg. Valid: 5000 to 150000 kJ/kg. Default: 45000 kJ/kg. */
            heating_value: components["schemas"]["Quantity"];
            /** @description Share of the fuel's heat that the crown conducts; less if it is oil-cooled. Valid: 0.001 to 0.5. Default: by design_basis (classical: 0.05; automotive_petrol: 0.012; automotive_diesel: 0.02). */
            heat_fraction?: number | null;
            /** @description Material of the piston. Default: by design_basis (classical: grey-cast-iron; automotive_petrol: aluminium-alloy; automotive_diesel: aluminium-alloy). */
            material?: ("grey-cast-iron" | "nickel-cast-iron" | "aluminium-alloy" | "forged-steel") | null;
            /** @description Allowable bending stress in the crown. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 35 to 100 MPa. Default: by material (grey-cast-iron: 38 MPa; nickel-cast-iron: 60 MPa; aluminium-alloy: by design_basis (classical: 60 MPa; automotive_petrol: 150 MPa; automotive_diesel: 100 MPa); forged-steel: 80 MPa). */
            allowable_stress?: components["schemas"]["Quantity"] | null;
            /** @description Conductivity of the crown. Default unit: W/(m*K). Valid: 1 to 500 W/(m*K). Default: that of the material. */
            thermal_conductivity?: components["schemas"]["Quantity"] | null;
            /** @description Allowable fall in temperature from the crown's centre to its edge. Default unit: K. Valid: 1 to 1000 K. Default: by material (grey-cast-iron: 220 K; nickel-cast-iron: 220 K; aluminium-alloy: 75 K; forged-steel: 220 K). */
            allowable_temperature_difference?: components["schemas"]["Quantity"] | null;
            /** @description Piston rings, compression and oil together. Valid: 1 to 12. Default: by design_basis (classical: 4; automotive_petrol: 3; automotive_diesel: 3). */
            ring_count?: number | null;
            /** @description Pressure of a ring on the cylinder wall. Default unit: MPa. Valid: 0.001 to 1 MPa. Customary: 0.025 to 0.042 MPa. Default: by design_basis (classical: 0.035 MPa; automotive_petrol: 0.16 MPa; automotive_diesel: 0.2 MPa). */
            ring_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bending stress in a ring. Default unit: MPa. Valid: 1 to 3000 MPa. Customary: 85 to 110 MPa. Default: by design_basis (classical: 90 MPa; automotive_petrol: 300 MPa; automotive_diesel: 340 MPa). */
            allowable_ring_stress?: components["schemas"]["Quantity"] | null;
            /** @description Least axial over radial thickness of a ring. Valid: 0.2 to 2. Default: by design_basis (classical: 0.7; automotive_petrol: 0.45; automotive_diesel: 0.6). */
            ring_aspect_ratio?: number | null;
            /** @description Least axial thickness of all rings together, over the bore. Valid: 0.01 to 0.5. Default: by design_basis (classical: 0.1; automotive_petrol: 0.06; automotive_diesel: 0.08). */
            min_ring_pack_ratio?: number | null;
            /** @description Height of the top land over the crown's thickness. Valid: 0.3 to 3. Default: by design_basis (classical: 1; automotive_petrol: 0.7; automotive_diesel: 0.9). */
            top_land_ratio?: number | null;
            /** @description Height of a land between rings over a ring's axial thickness. Valid: 0.3 to 5. Default: by design_basis (classical: 0.75; automotive_petrol: 1.5; automotive_diesel: 1.8). */
            ring_land_ratio?: number | null;
            /** @description Greatest side thrust over the gas load. Valid: 0.01 to 0.5. Default: 0.1. */
            side_thrust_ratio: number;
            /** @description Allowable pressure of the skirt on the wall; low for slow engines. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 0.25 to 0.5 MPa. Default: by design_basis (classical: 0.45 MPa; automotive_petrol: 1.4 MPa; automotive_diesel: 1.8 MPa). */
            allowable_skirt_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Least length of the skirt over the bore. Valid: 0.3 to 2. Default: by design_basis (classical: 0.65; automotive_petrol: 0.45; automotive_diesel: 0.55). */
            min_skirt_ratio?: number | null;
            /** @description Height of the pin above the skirt's middle, over the bore. Valid: 0 to 0.15. Default: by design_basis (classical: 0.03; automotive_petrol: 0.09; automotive_diesel: 0.09). */
            pin_offset_ratio?: number | null;
            /** @description Length of the bush in the rod's small end. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 0.45 × bore; automotive_petrol: 0.28 × bore; automotive_diesel: 0.33 × bore). */
            bush_length?: components["schemas"]["Quantity"] | null;
            /** @description Length of the piston pin. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 0.9 × bore; automotive_petrol: 0.7 × bore; automotive_diesel: 0.85 × bore). */
            pin_length?: components["schemas"]["Quantity"] | null;
            /** @description Length over which the pin is taken to bend: its moment is load × this length / 8. Default unit: mm. Valid: 1 to 2000 mm. Default: by design_basis (classical: 1 × bore; automotive_petrol: pin_length; automotive_diesel: pin_length). */
            pin_bending_length?: components["schemas"]["Quantity"] | null;
            /** @description Inner over outer diameter of the pin; 0 is solid. Valid: 0 to 0.9. Default: by design_basis (classical: 0.6; automotive_petrol: 0.65; automotive_diesel: 0.55). */
            pin_diameter_ratio?: number | null;
            /** @description Allowable bearing pressure in the bush. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 10 to 60 MPa. Default: by design_basis (classical: 25 MPa; automotive_petrol: 110 MPa; automotive_diesel: 110 MPa). */
            allowable_pin_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bearing pressure in the bosses. Default unit: MPa. Valid: 0.05 to 500 MPa. Default: by design_basis (classical: allowable_pin_pressure; automotive_petrol: 69 MPa; automotive_diesel: 69 MPa). */
            allowable_boss_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bending stress in the pin: 140 MPa suits alloy steel, and 84 MPa case-hardened carbon steel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: by design_basis (classical: 140 MPa; automotive_petrol: 450 MPa; automotive_diesel: 360 MPa). */
            allowable_pin_bending_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable mean shear stress in the pin. Default unit: MPa. Valid: 0.01 to 3000 MPa. Default: half of allowable_pin_bending_stress. */
            allowable_pin_shear_stress?: components["schemas"]["Quantity"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["PistonAdoptEcho"];
        };
        /** @description The answer of `engine/piston`. */
        PistonResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "engine/piston";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["PistonRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["PistonResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The dimensions of a trunk piston, its rings and its pin. */
        PistonResults: {
            /** @description Peak pressure times the piston's area. */
            gas_load: components["schemas"]["Quantity"];
            /** @description Power at the pistons. */
            indicated_power: components["schemas"]["Quantity"] | null;
            /** @description Power at the shaft. */
            brake_power: components["schemas"]["Quantity"] | null;
            /** @description Heat through one crown. */
            heat_flow: components["schemas"]["Quantity"] | null;
            /** @description Mean speed of the piston. */
            mean_piston_speed: components["schemas"]["Quantity"] | null;
            /** @description Crown needed for the pressure. */
            head_thickness_strength: components["schemas"]["Quantity"];
            /** @description Crown needed for the heat. */
            head_thickness_heat: components["schemas"]["Quantity"] | null;
            /** @description Thickness of the crown. */
            head_thickness: components["schemas"]["SizedQuantity"];
            /** @description Ribs under the crown: four if it is over 6 mm thick, else none. */
            rib_count: number;
            /** @description Thickness of a rib. */
            rib_thickness: components["schemas"]["SizedQuantity"] | null;
            /** @description Radius of a cup in the crown, for a stroke of up to 1.5 bores. */
            cup_radius: components["schemas"]["Quantity"] | null;
            /** @description Rings, compression and oil together. */
            ring_count: number;
            /** @description Radial thickness of a ring. */
            ring_radial_thickness: components["schemas"]["SizedQuantity"];
            /** @description Axial thickness of a ring. */
            ring_axial_thickness: components["schemas"]["SizedQuantity"];
            /** @description Least gap of a free ring. */
            min_ring_free_gap: components["schemas"]["Quantity"];
            /** @description Greatest gap of a free ring. */
            max_ring_free_gap: components["schemas"]["Quantity"];
            /** @description Least gap of a ring in the bore. */
            min_ring_closed_gap: components["schemas"]["Quantity"];
            /** @description Greatest gap of a ring in the bore. */
            max_ring_closed_gap: components["schemas"]["Quantity"];
            /** @description From the crown to the first groove. */
            top_land: components["schemas"]["SizedQuantity"];
            /** @description Height of a land between grooves. */
            ring_land: components["schemas"]["SizedQuantity"];
            /** @description Radial depth of a ring groove. */
            groove_depth: components["schemas"]["Quantity"];
            /** @description From the first groove to the last. */
            ring_section_length: components["schemas"]["Quantity"];
            /** @description Wall of the barrel at the rings. */
            barrel_thickness: components["schemas"]["SizedQuantity"];
            /** @description Wall at the open end of the skirt. */
            open_end_thickness: components["schemas"]["SizedQuantity"];
            /** @description Greatest force of the skirt on the wall. */
            side_thrust: components["schemas"]["Quantity"];
            /** @description Length of the skirt. */
            skirt_length: components["schemas"]["SizedQuantity"];
            /** @description Overall length. */
            piston_length: components["schemas"]["Quantity"];
            /** @description From the crown to the pin's centre. */
            compression_height: components["schemas"]["Quantity"];
            /** @description Of the piston at top dead centre. */
            inertia_force: components["schemas"]["Quantity"] | null;
            /** @description The larger of gas load and inertia force. */
            pin_load: components["schemas"]["Quantity"];
            /** @description Bending moment in the pin. */
            pin_moment: components["schemas"]["Quantity"];
            /** @description Outer diameter of the pin. */
            pin_diameter: components["schemas"]["SizedQuantity"];
            /** @description Bore of the pin. */
            pin_inner_diameter: components["schemas"]["Quantity"];
            /** @description Of the pin in bending. */
            pin_section_modulus: components["schemas"]["Quantity"];
            /** @description Outer diameter of a pin boss. */
            boss_diameter: components["schemas"]["SizedQuantity"];
        };
        /** @description The one counterweight in a balance plane. */
        PlaneCounterweight: {
            /** @description At the counterweight radius. */
            mass: components["schemas"]["Quantity"];
            /** @description How far it is ahead of cylinder 1's throw. */
            angle: components["schemas"]["Quantity"];
        };
        /** @description A sun, equal and evenly spaced planets, and a ring. The third member is the output. */
        PlanetaryLayout: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "planetary";
            /** @description Input over output speed; negative with the carrier fixed. */
            ratio: components["schemas"]["RatioValue"];
            /**
             * @description The member held at rest. Default: ring.
             * @default ring
             */
            fixed?: ("ring" | "sun" | "carrier") | null;
            /** @description The member that drives. Default: by fixed (ring: sun; sun: ring; carrier: sun). */
            input?: ("ring" | "sun" | "carrier") | null;
            /**
             * @description Number of planets. Valid: 1 to 12. Default: 3.
             * @default 3
             */
            planet_count?: components["schemas"]["CountValue"] | null;
            /**
             * @description Most teeth that the ring may have. Valid: 18 to 500. Default: 200.
             * @default 200
             */
            max_ring_teeth?: components["schemas"]["CountValue"] | null;
            /** @description Teeth of the sun, if they are settled. Valid: over 0. */
            sun_teeth?: components["schemas"]["CountValue"] | null;
            /** @description Module of the gears. With it, their sizes are given. Default unit: mm. Valid: over 0 mm. */
            module?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description The closest ratio, or the smallest ring within ratio_tolerance. Default: accuracy.
             * @default accuracy
             */
            prefer?: ("accuracy" | "compactness") | null;
        };
        /** @description A sun, equal and evenly spaced planets, and a ring. The third member is the output. */
        PlanetaryLayoutEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "planetary";
            /** @description Input over output speed; negative with the carrier fixed. */
            ratio: number;
            /**
             * @description The member held at rest. Default: ring.
             * @enum {string}
             */
            fixed: "ring" | "sun" | "carrier";
            /** @description The member that drives. Default: by fixed (ring: sun; sun: ring; carrier: sun). */
            input?: ("ring" | "sun" | "carrier") | null;
            /** @description Number of planets. Valid: 1 to 12. Default: 3. */
            planet_count: number;
            /** @description Most teeth that the ring may have. Valid: 18 to 500. Default: 200. */
            max_ring_teeth: number;
            /** @description Teeth of the sun, if they are settled. Valid: over 0. */
            sun_teeth?: number | null;
            /** @description Module of the gears. With it, their sizes are given. Default unit: mm. Valid: over 0 mm. */
            module?: components["schemas"]["Quantity"] | null;
            /**
             * @description The closest ratio, or the smallest ring within ratio_tolerance. Default: accuracy.
             * @enum {string}
             */
            prefer: "accuracy" | "compactness";
        };
        /** @description The path of a named point. */
        PointPath: {
            /** @description Name of the point. */
            name: string;
            /** @description Its distance to the right of the origin. */
            x: components["schemas"]["Curve"];
            /** @description Its height above the origin. */
            y: components["schemas"]["Curve"];
        };
        /** @description The motion of a named point, in the world's axes. */
        PointState: {
            /** @description Name of the point. */
            name: string;
            /** @description Its position. */
            position: components["schemas"]["Vector"];
            /** @description Its velocity. */
            velocity: components["schemas"]["Vector"];
            /** @description Its acceleration. */
            acceleration: components["schemas"]["Vector"];
        };
        /** @description The torque of one cylinder as straight lines between points. */
        PointsDiagram: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "points";
            /** @description Like cylinders, evenly spaced over the cycle. Valid: 1 to 24. Default: 1, unless phases are given. */
            cylinder_count?: components["schemas"]["CountValue"] | null;
            /** @description Angle by which each cylinder lags the curve, in place of cylinder_count. Default unit: deg. */
            phases?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"]) | null;
            /** @description Crank angles, in order. A repeated angle is a step. Default unit: deg. */
            angles: components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"];
            /** @description The torque at each angle. Default unit: N*m. */
            torques: components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"];
            /** @description Crank angle after which the diagram repeats. If it is longer than the points, a line joins the last to the first. Default unit: deg. Valid: over 0 and at most 36000 deg. Default: the last angle less the first. */
            cycle_angle?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description The torque of one cylinder as straight lines between points. */
        PointsDiagramEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "points";
            /** @description Like cylinders, evenly spaced over the cycle. Valid: 1 to 24. Default: 1, unless phases are given. */
            cylinder_count?: number | null;
            /** @description Angle by which each cylinder lags the curve, in place of cylinder_count. Default unit: deg. */
            phases?: components["schemas"]["Curve"] | null;
            /** @description Crank angles, in order. A repeated angle is a step. Default unit: deg. */
            angles: components["schemas"]["Curve"];
            /** @description The torque at each angle. Default unit: N*m. */
            torques: components["schemas"]["Curve"];
            /** @description Crank angle after which the diagram repeats. If it is longer than the points, a line joins the last to the first. Default unit: deg. Valid: over 0 and at most 36000 deg. Default: the last angle less the first. */
            cycle_angle?: components["schemas"]["Quantity"] | null;
        };
        PressOperation: components["schemas"]["PunchOperation"] | components["schemas"]["ShearOperation"] | components["schemas"]["EnergyOperation"] | components["schemas"]["CapacityOperation"];
        /** @description An operation and its rate or motor, with a flywheel to try or a limit to find one for. */
        PressRequest: {
            /** @description What the press does in each cycle. */
            operation: components["schemas"]["PressOperation"];
            /** @description Rate of working. Without it, the most that motor_power allows. Valid: over 0. */
            operations_per_minute?: components["schemas"]["RatioValue"] | null;
            /** @description Steady power at the motor's shaft. Default unit: kW. Valid: over 0 kW. */
            motor_power?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Efficiency from the motor to the flywheel, steady friction included. Valid: over 0 and at most 1. Customary: 0.6 to 1. Default: 0.85.
             * @default 0.85
             */
            efficiency?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Efficiency from the flywheel to the tool. Valid: over 0 and at most 1. Default: 1.
             * @default 1
             */
            mechanism_efficiency?: components["schemas"]["RatioValue"] | null;
            /** @description Time for which the tool works. Give at most one of this, operation_fraction and stroke. Default unit: s. Valid: at least 0 s. Default: 0 if no timing is given. */
            operation_time?: components["schemas"]["QuantityValue"] | null;
            /** @description Share of the cycle for which the tool works. Valid: at least 0. */
            operation_fraction?: components["schemas"]["RatioValue"] | null;
            /** @description Stroke of the tool, which is taken to move at a steady speed. Default unit: mm. Valid: over 0 mm. */
            stroke?: components["schemas"]["QuantityValue"] | null;
            /** @description Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration. Default unit: kg*m^2. Valid: over 0 kg*m^2. */
            moment_of_inertia?: components["schemas"]["QuantityValue"] | null;
            /** @description Mass of the flywheel. Default unit: kg. Valid: over 0 kg. */
            mass?: components["schemas"]["QuantityValue"] | null;
            /** @description Radius at which the whole mass would have the same inertia. Default unit: mm. Valid: over 0 mm. */
            radius_of_gyration?: components["schemas"]["QuantityValue"] | null;
            /** @description Mean speed of the flywheel. Give one of this, max_speed, gear_ratio and rim_velocity. Default unit: rpm. Valid: over 0 rpm. */
            speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Speed of the flywheel before the operation. Default unit: rpm. Valid: over 0 rpm. */
            max_speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Turns of the flywheel for each operation. Valid: over 0. */
            gear_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Mean velocity at the radius of gyration. Default unit: m/s. Valid: over 0 m/s. */
            rim_velocity?: components["schemas"]["QuantityValue"] | null;
            /** @description Lowest speed allowed: with max_speed, in place of speed_fluctuation. Default unit: rpm. Valid: over 0 rpm. */
            min_speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take 0.003 to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle 0.03 to 0.1, presses and crushers 0.1 to 0.2. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.1 for capacity or an unknown inertia, unless min_speed is given. */
            speed_fluctuation?: components["schemas"]["RatioValue"] | null;
        };
        /** @description An operation and its rate or motor, with a flywheel to try or a limit to find one for. */
        PressRequestEcho: {
            /** @description What the press does in each cycle. */
            operation: components["schemas"]["PunchOperationEcho"] | components["schemas"]["ShearOperationEcho"] | components["schemas"]["EnergyOperationEcho"] | components["schemas"]["CapacityOperationEcho"];
            /** @description Rate of working. Without it, the most that motor_power allows. Valid: over 0. */
            operations_per_minute?: number | null;
            /** @description Steady power at the motor's shaft. Default unit: kW. Valid: over 0 kW. */
            motor_power?: components["schemas"]["Quantity"] | null;
            /** @description Efficiency from the motor to the flywheel, steady friction included. Valid: over 0 and at most 1. Customary: 0.6 to 1. Default: 0.85. */
            efficiency: number;
            /** @description Efficiency from the flywheel to the tool. Valid: over 0 and at most 1. Default: 1. */
            mechanism_efficiency: number;
            /** @description Time for which the tool works. Give at most one of this, operation_fraction and stroke. Default unit: s. Valid: at least 0 s. Default: 0 if no timing is given. */
            operation_time?: components["schemas"]["Quantity"] | null;
            /** @description Share of the cycle for which the tool works. Valid: at least 0. */
            operation_fraction?: number | null;
            /** @description Stroke of the tool, which is taken to move at a steady speed. Default unit: mm. Valid: over 0 mm. */
            stroke?: components["schemas"]["Quantity"] | null;
            /** @description Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration. Default unit: kg*m^2. Valid: over 0 kg*m^2. */
            moment_of_inertia?: components["schemas"]["Quantity"] | null;
            /** @description Mass of the flywheel. Default unit: kg. Valid: over 0 kg. */
            mass?: components["schemas"]["Quantity"] | null;
            /** @description Radius at which the whole mass would have the same inertia. Default unit: mm. Valid: over 0 mm. */
            radius_of_gyration?: components["schemas"]["Quantity"] | null;
            /** @description Mean speed of the flywheel. Give one of this, max_speed, gear_ratio and rim_velocity. Default unit: rpm. Valid: over 0 rpm. */
            speed?: components["schemas"]["Quantity"] | null;
            /** @description Speed of the flywheel before the operation. Default unit: rpm. Valid: over 0 rpm. */
            max_speed?: components["schemas"]["Quantity"] | null;
            /** @description Turns of the flywheel for each operation. Valid: over 0. */
            gear_ratio?: number | null;
            /** @description Mean velocity at the radius of gyration. Default unit: m/s. Valid: over 0 m/s. */
            rim_velocity?: components["schemas"]["Quantity"] | null;
            /** @description Lowest speed allowed: with max_speed, in place of speed_fluctuation. Default unit: rpm. Valid: over 0 rpm. */
            min_speed?: components["schemas"]["Quantity"] | null;
            /** @description Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take 0.003 to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle 0.03 to 0.1, presses and crushers 0.1 to 0.2. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.1 for capacity or an unknown inertia, unless min_speed is given. */
            speed_fluctuation?: number | null;
        };
        /** @description The answer of `flywheel/press`. */
        PressResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "flywheel/press";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["PressRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["PressResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The motor and flywheel. With a rim velocity and no radius, inertias and speeds are null. */
        PressResults: {
            /** @description Inertia of the flywheel. */
            moment_of_inertia: components["schemas"]["Quantity"] | null;
            /** @description Mass, if it or the radius was given. */
            mass: components["schemas"]["Quantity"] | null;
            /** @description Radius of gyration, if it or the mass was given. */
            radius_of_gyration: components["schemas"]["Quantity"] | null;
            /** @description Area that one cut shears. */
            sheared_area: components["schemas"]["Quantity"] | null;
            /** @description Peak force on the tool. */
            max_force: components["schemas"]["Quantity"] | null;
            /** @description Energy of one operation, at the tool. */
            operation_energy: components["schemas"]["Quantity"];
            /** @description Rate of working. */
            operations_per_minute: number;
            /** @description From one operation to the next. */
            cycle_time: components["schemas"]["Quantity"];
            /** @description Time for which the tool works. */
            operation_time: components["schemas"]["Quantity"];
            /** @description Power needed at the motor's shaft. */
            motor_power: components["schemas"]["Quantity"];
            /** @description Energy that the flywheel gives up in an operation. */
            energy_fluctuation: components["schemas"]["Quantity"];
            /** @description Time that the motor takes to restore it. */
            recovery_time: components["schemas"]["Quantity"];
            /** @description Inertia that just meets the limit, if there is one. */
            required_inertia: components["schemas"]["Quantity"] | null;
            /** @description Mean speed of the flywheel. */
            speed: components["schemas"]["Quantity"] | null;
            /** @description Swing of speed, (max − min)/mean. */
            speed_fluctuation: number;
            /** @description Speed before an operation. */
            max_speed: components["schemas"]["Quantity"] | null;
            /** @description Speed after an operation. */
            min_speed: components["schemas"]["Quantity"] | null;
            /** @description Speed lost in one. */
            speed_drop: components["schemas"]["Quantity"] | null;
            /** @description Mean torque on the flywheel's shaft during an operation that takes time. The peak is higher. */
            operation_torque: components["schemas"]["Quantity"] | null;
        };
        /** @description Gauge pressures over one cycle, joined by straight lines and from the last to the first. */
        PressureTable: {
            /** @description Crank angles, rising, from 0 to cycle_angle. Default unit: deg. */
            angles: components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"];
            /** @description On the cover side of the piston, at each angle. Default unit: MPa. */
            pressures: components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"];
            /** @description On the crank side of a double-acting piston, at each angle. Default unit: MPa. */
            crank_end_pressures?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"]) | null;
        };
        /** @description Gauge pressures over one cycle, joined by straight lines and from the last to the first. */
        PressureTableEcho: {
            /** @description Crank angles, rising, from 0 to cycle_angle. Default unit: deg. */
            angles: components["schemas"]["Curve"];
            /** @description On the cover side of the piston, at each angle. Default unit: MPa. */
            pressures: components["schemas"]["Curve"];
            /** @description On the crank side of a double-acting piston, at each angle. Default unit: MPa. */
            crank_end_pressures?: components["schemas"]["Curve"] | null;
        };
        /** @description Cylinder pressure as measured or simulated, over one cycle. */
        PressureTrace: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "trace";
            /** @description Crank angles, rising through one cycle or stopping at most 30° short of it. Default unit: deg. */
            angles: components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"];
            /** @description The pressure at each angle. Default unit: MPa. */
            pressures: components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"];
            /** @description The trace's own angle at firing top dead centre, often 0 or 360. Default unit: deg. */
            firing_tdc_angle: components["schemas"]["QuantityValue"];
            /**
             * @description Whether the pressures are measured from vacuum or from the ambient pressure.
             * @enum {string}
             */
            reference: "absolute" | "gauge";
        };
        /** @description Cylinder pressure as measured or simulated, over one cycle. */
        PressureTraceEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "trace";
            /** @description Crank angles, rising through one cycle or stopping at most 30° short of it. Default unit: deg. */
            angles: components["schemas"]["Curve"];
            /** @description The pressure at each angle. Default unit: MPa. */
            pressures: components["schemas"]["Curve"];
            /** @description The trace's own angle at firing top dead centre, often 0 or 360. Default unit: deg. */
            firing_tdc_angle: components["schemas"]["Quantity"];
            /**
             * @description Whether the pressures are measured from vacuum or from the ambient pressure.
             * @enum {string}
             */
            reference: "absolute" | "gauge";
        };
        /** @description An error, in the form of RFC 9457. */
        Problem: {
            /** @description Always `about:blank`: the status says what kind it is. */
            type: string;
            /** @description The name of the status. */
            title: string;
            /** @description The HTTP status. */
            status: number;
            /** @description A stable name for the problem, such as `rate_limited`. */
            code: string;
            /** @description What went wrong. */
            detail: string;
            /** @description Each fault in the request, if it has any. */
            errors: components["schemas"]["FieldError"][];
        };
        /** @description Every procedure, family by family. */
        ProcedureList: {
            /** @description The procedures. */
            items: components["schemas"]["ProcedureSummary"][];
            /** @description How many there are. */
            count: number;
        };
        /** @description A procedure, which is served at `POST /v1/<id>`. */
        ProcedureSummary: {
            /** @description Its family and name, such as `engine/piston`. */
            id: string;
            /** @description Its name in words. */
            title: string;
            /** @description What it does. */
            summary: string;
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A request that works. */
            example: {
                [key: string]: unknown;
            };
            /** @description What `POST /v1/export/{format}` can make of it. */
            formats: string[];
        };
        /** @description Punching a round hole. */
        PunchOperation: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "punch";
            /** @description Thickness of the plate. Default unit: mm. Valid: over 0 mm. */
            thickness: components["schemas"]["QuantityValue"];
            /** @description Ultimate shear strength of the plate. Default unit: MPa. Valid: over 0 MPa. */
            shear_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Energy for each unit of sheared area. If given, it sets the energy. Default unit: J/mm^2. Valid: over 0 J/mm^2. */
            energy_per_area?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Mean force over peak force, through the thickness. Valid: over 0 and at most 1. Default: 0.5.
             * @default 0.5
             */
            energy_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Diameter of the hole. Default unit: mm. Valid: over 0 mm. */
            hole_diameter: components["schemas"]["QuantityValue"];
        };
        /** @description Punching a round hole. */
        PunchOperationEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "punch";
            /** @description Thickness of the plate. Default unit: mm. Valid: over 0 mm. */
            thickness: components["schemas"]["Quantity"];
            /** @description Ultimate shear strength of the plate. Default unit: MPa. Valid: over 0 MPa. */
            shear_strength?: components["schemas"]["Quantity"] | null;
            /** @description Energy for each unit of sheared area. If given, it sets the energy. Default unit: J/mm^2. Valid: over 0 J/mm^2. */
            energy_per_area?: components["schemas"]["Quantity"] | null;
            /** @description Mean force over peak force, through the thickness. Valid: over 0 and at most 1. Default: 0.5. */
            energy_factor: number;
            /** @description Diameter of the hole. Default unit: mm. Valid: over 0 mm. */
            hole_diameter: components["schemas"]["Quantity"];
        };
        /** @description A number with its unit. */
        Quantity: {
            /** @description The number. */
            value: number;
            /** @description The unit, such as `mm`. */
            unit: string;
        };
        /** @description A number in the default unit, or with its own: `"4 in"`. */
        QuantityValue: number | string | components["schemas"]["Quantity"];
        /** @description Cylinders spaced evenly round one crankpin, with no master rod. */
        RadialLayout: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "radial";
            /** @description Cylinders round the crank. Valid: 2 to 24. */
            cylinder_count: components["schemas"]["CountValue"];
        };
        /** @description Cylinders spaced evenly round one crankpin, with no master rod. */
        RadialLayoutEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "radial";
            /** @description Cylinders round the crank. Valid: 2 to 24. */
            cylinder_count: number;
        };
        /** @description A plain number, or text such as `"2 %"`. */
        RatioValue: number | string | components["schemas"]["SizedCount"];
        /** @description The worker takes requests. It does so with or without Redis. */
        Readiness: {
            /**
             * @description Always `ready`.
             * @enum {string}
             */
            status: "ready";
            /**
             * @description Whether Redis answers; `off` if none is set.
             * @enum {string}
             */
            redis: "up" | "down" | "off";
        };
        /** @description A response of any procedure as it was stored, in either units, with or without steps. */
        Record: {
            /** @description The procedure, such as `engine/piston`. */
            procedure: string;
            /** @description The procedure's request. */
            inputs: {
                [key: string]: unknown;
            };
            /** @description The method version that answered. Valid: over 0. */
            method_version?: components["schemas"]["CountValue"] | null;
            /** @description The stored calculation id. */
            calculation_id?: string | null;
            /** @description The stored verdict. */
            status?: string | null;
            /** @description The stored assumptions. */
            assumptions?: {
                [key: string]: unknown;
            }[] | null;
            /** @description The stored results. */
            results?: {
                [key: string]: unknown;
            } | null;
            /** @description The stored checks. */
            checks?: {
                [key: string]: unknown;
            }[] | null;
            /** @description The stored warnings. */
            warnings?: {
                [key: string]: unknown;
            }[] | null;
            /** @description The stored working. */
            steps?: {
                [key: string]: unknown;
            }[] | null;
        };
        /** @description A solid bar, shank_size wide. */
        RectangularShank: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "rectangle";
            /**
             * @description Depth in the plane of motion, over shank_size. Valid: 0.2 to 10. Default: 2.
             * @default 2
             */
            depth_ratio?: components["schemas"]["RatioValue"] | null;
        };
        /** @description A solid bar, shank_size wide. */
        RectangularShankEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "rectangle";
            /** @description Depth in the plane of motion, over shank_size. Valid: 0.2 to 10. Default: 2. */
            depth_ratio: number;
        };
        /** @description One cylinder as the cavity, with its intake runner as the neck. */
        ResonatorCylinder: {
            /** @description Of the one cylinder. Default unit: cm^3. Valid: over 0 cm^3. */
            swept_volume: components["schemas"]["QuantityValue"];
            /** @description Greatest over least volume of the cylinder. Valid: over 1. */
            compression_ratio: components["schemas"]["RatioValue"];
        };
        /** @description One cylinder as the cavity, with its intake runner as the neck. */
        ResonatorCylinderEcho: {
            /** @description Of the one cylinder. Default unit: cm^3. Valid: over 0 cm^3. */
            swept_volume: components["schemas"]["Quantity"];
            /** @description Greatest over least volume of the cylinder. Valid: over 1. */
            compression_ratio: number;
        };
        /** @description Exactly three of the cavity, the neck's length, its diameter and the target. */
        ResonatorRequest: {
            /** @description Of the cavity. Default unit: cm^3. Valid: over 0 cm^3. */
            volume?: components["schemas"]["QuantityValue"] | null;
            /** @description In place of volume: the cylinder whose filling is to be tuned. */
            cylinder?: components["schemas"]["ResonatorCylinder"] | null;
            /** @description Length of the neck or runner. Default unit: mm. Valid: at least 0 mm. */
            neck_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Bore of each neck. Default unit: mm. Valid: over 0 mm. */
            neck_diameter?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Like necks side by side. Valid: 1 to 100. Default: 1.
             * @default 1
             */
            neck_count?: components["schemas"]["CountValue"] | null;
            /** @description The target resonance. Default unit: Hz. Valid: over 0 Hz. */
            frequency?: components["schemas"]["QuantityValue"] | null;
            /** @description In place of frequency: the engine speed to tune for. Default unit: rpm. Valid: over 0 rpm. */
            speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Cylinders that breathe through this intake. Valid: 1 to 24. */
            cylinder_count?: components["schemas"]["CountValue"] | null;
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @default 4
             */
            strokes_per_cycle?: (2 | 4) | null;
            /** @description Cycles of the resonator in each turn of the crank. Valid: over 0. Default: Engelman's 2.1 with cylinder, else the intake strokes a turn. */
            order?: components["schemas"]["RatioValue"] | null;
            /**
             * @description The air that moves beyond both ends of the neck together, in neck radii. Valid: 0 to 3. Default: 1.46.
             * @default 1.46
             */
            end_correction?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Of the air in the intake. Default unit: degC. Valid: -100 to 1000 degC. Default: 20 degC.
             * @default 20
             */
            temperature?: components["schemas"]["QuantityValue"] | null;
            /** @description In the intake. If it is given, temperature is not used. Default unit: m/s. Valid: over 0 m/s. Default: that of dry air at temperature. */
            speed_of_sound?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Exactly three of the cavity, the neck's length, its diameter and the target. */
        ResonatorRequestEcho: {
            /** @description Of the cavity. Default unit: cm^3. Valid: over 0 cm^3. */
            volume?: components["schemas"]["Quantity"] | null;
            /** @description In place of volume: the cylinder whose filling is to be tuned. */
            cylinder?: components["schemas"]["ResonatorCylinderEcho"] | null;
            /** @description Length of the neck or runner. Default unit: mm. Valid: at least 0 mm. */
            neck_length?: components["schemas"]["Quantity"] | null;
            /** @description Bore of each neck. Default unit: mm. Valid: over 0 mm. */
            neck_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Like necks side by side. Valid: 1 to 100. Default: 1. */
            neck_count: number;
            /** @description The target resonance. Default unit: Hz. Valid: over 0 Hz. */
            frequency?: components["schemas"]["Quantity"] | null;
            /** @description In place of frequency: the engine speed to tune for. Default unit: rpm. Valid: over 0 rpm. */
            speed?: components["schemas"]["Quantity"] | null;
            /** @description Cylinders that breathe through this intake. Valid: 1 to 24. */
            cylinder_count?: number | null;
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @enum {integer}
             */
            strokes_per_cycle: 2 | 4;
            /** @description Cycles of the resonator in each turn of the crank. Valid: over 0. Default: Engelman's 2.1 with cylinder, else the intake strokes a turn. */
            order?: number | null;
            /** @description The air that moves beyond both ends of the neck together, in neck radii. Valid: 0 to 3. Default: 1.46. */
            end_correction: number;
            /** @description Of the air in the intake. Default unit: degC. Valid: -100 to 1000 degC. Default: 20 degC. */
            temperature: components["schemas"]["Quantity"];
            /** @description In the intake. If it is given, temperature is not used. Default unit: m/s. Valid: over 0 m/s. Default: that of dry air at temperature. */
            speed_of_sound?: components["schemas"]["Quantity"] | null;
        };
        /** @description The answer of `engine/intake-resonator`. */
        ResonatorResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "engine/intake-resonator";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["ResonatorRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["ResonatorResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The resonator, with the value that was left out found exactly. */
        ResonatorResults: {
            /**
             * @description Which value was found.
             * @enum {string}
             */
            solved_for: "volume" | "neck_length" | "neck_diameter" | "frequency";
            /** @description Of the cavity; a cylinder's at mid-stroke. */
            volume: components["schemas"]["Quantity"];
            /** @description Length of the neck. */
            neck_length: components["schemas"]["Quantity"];
            /** @description Bore of each neck. */
            neck_diameter: components["schemas"]["Quantity"];
            /** @description Helmholtz resonance. */
            frequency: components["schemas"]["Quantity"];
            /** @description Of all necks together. */
            neck_area: components["schemas"]["Quantity"];
            /** @description The neck with its end correction. */
            effective_length: components["schemas"]["Quantity"];
            /** @description In the intake. */
            speed_of_sound: components["schemas"]["Quantity"];
            /** @description Cycles of the resonator in each turn of the crank. */
            order: number | null;
            /** @description Engine speed at which that order meets the resonance. */
            tuned_speed: components["schemas"]["Quantity"] | null;
            /** @description Of sound at the resonance. */
            wavelength: components["schemas"]["Quantity"];
            /** @description Resonance of the neck alone, closed at one end. */
            quarter_wave_frequency: components["schemas"]["Quantity"];
            /** @description The resonance with waves in the neck, which is the better figure for a long one. */
            pipe_frequency: components["schemas"]["Quantity"];
        };
        /** @description A rim of rectangular section, on arms of elliptical section. */
        RimWheel: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "rim";
            /**
             * @description The rim's part of the wheel's inertia. Valid: 0.5 to 1. Customary: 0.85 to 1. Default: 1.
             * @default 1
             */
            rim_share?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Axial width of the rim over its radial thickness. Valid: 0.1 to 20. Customary: 0.65 to 5. Default: 2.
             * @default 2
             */
            width_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable stress ρv² in a free ring at the mean speed, which limits the rim's velocity. Default unit: MPa. Valid: over 0 MPa. Default: by material (grey-cast-iron: 6 MPa; ductile-iron: 15 MPa; cast-steel: 20 MPa; mild-steel: 25 MPa; alloy-steel: 60 MPa; aluminium-alloy: 8 MPa). */
            allowable_hoop_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bending stress in an arm. Default unit: MPa. Valid: over 0 MPa. Default: 0.4 × allowable_stress. */
            allowable_arm_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Arms of the wheel. Valid: 3 to 16. Default: 6.
             * @default 6
             */
            arm_count?: components["schemas"]["CountValue"] | null;
            /**
             * @description Minor over major axis of an arm's section. Valid: 0.25 to 1. Default: 0.5.
             * @default 0.5
             */
            arm_axis_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Torque that the arms carry. It is unused if max_torque is unknown. Default unit: N*m. Valid: over 0 N*m. Default: max_torque. */
            arm_torque?: components["schemas"]["QuantityValue"] | null;
            /** @description Largest mean diameter that there is room for. Default unit: mm. Valid: over 0 mm. */
            max_mean_diameter?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A rim of rectangular section, on arms of elliptical section. */
        RimWheelEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "rim";
            /** @description The rim's part of the wheel's inertia. Valid: 0.5 to 1. Customary: 0.85 to 1. Default: 1. */
            rim_share: number;
            /** @description Axial width of the rim over its radial thickness. Valid: 0.1 to 20. Customary: 0.65 to 5. Default: 2. */
            width_ratio: number;
            /** @description Allowable stress ρv² in a free ring at the mean speed, which limits the rim's velocity. Default unit: MPa. Valid: over 0 MPa. Default: by material (grey-cast-iron: 6 MPa; ductile-iron: 15 MPa; cast-steel: 20 MPa; mild-steel: 25 MPa; alloy-steel: 60 MPa; aluminium-alloy: 8 MPa). */
            allowable_hoop_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bending stress in an arm. Default unit: MPa. Valid: over 0 MPa. Default: 0.4 × allowable_stress. */
            allowable_arm_stress?: components["schemas"]["Quantity"] | null;
            /** @description Arms of the wheel. Valid: 3 to 16. Default: 6. */
            arm_count: number;
            /** @description Minor over major axis of an arm's section. Valid: 0.25 to 1. Default: 0.5. */
            arm_axis_ratio: number;
            /** @description Torque that the arms carry. It is unused if max_torque is unknown. Default unit: N*m. Valid: over 0 N*m. Default: max_torque. */
            arm_torque?: components["schemas"]["Quantity"] | null;
            /** @description Largest mean diameter that there is room for. Default unit: mm. Valid: over 0 mm. */
            max_mean_diameter?: components["schemas"]["Quantity"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        RockerArmAdopt: {
            /** @description Diameter of the fulcrum pin. Default unit: mm. Valid: over 0 mm. */
            fulcrum_pin_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the boss on its pin. Default unit: mm. Valid: over 0 mm. */
            fulcrum_pin_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Outer diameter of the boss. Default unit: mm. Valid: over 0 mm. */
            boss_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of the roller pin. Default unit: mm. Valid: over 0 mm. */
            roller_pin_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Width of the roller on its pin. Default unit: mm. Valid: over 0 mm. */
            roller_pin_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Outer diameter of the roller. Default unit: mm. Valid: over 0 mm. */
            roller_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Thickness of the web and flanges, or bar. Default unit: mm. Valid: over 0 mm. */
            section_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Nominal diameter of the tappet screw. Default unit: mm. Valid: over 0 mm. */
            tappet_diameter?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        RockerArmAdoptEcho: {
            /** @description Diameter of the fulcrum pin. Default unit: mm. Valid: over 0 mm. */
            fulcrum_pin_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Length of the boss on its pin. Default unit: mm. Valid: over 0 mm. */
            fulcrum_pin_length?: components["schemas"]["Quantity"] | null;
            /** @description Outer diameter of the boss. Default unit: mm. Valid: over 0 mm. */
            boss_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Diameter of the roller pin. Default unit: mm. Valid: over 0 mm. */
            roller_pin_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Width of the roller on its pin. Default unit: mm. Valid: over 0 mm. */
            roller_pin_length?: components["schemas"]["Quantity"] | null;
            /** @description Outer diameter of the roller. Default unit: mm. Valid: over 0 mm. */
            roller_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Thickness of the web and flanges, or bar. Default unit: mm. Valid: over 0 mm. */
            section_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Nominal diameter of the tappet screw. Default unit: mm. Valid: over 0 mm. */
            tappet_diameter?: components["schemas"]["Quantity"] | null;
        };
        /** @description The valve that a rocker opens, and the rocker's layout. */
        RockerArmRequest: {
            /** @description Outer diameter of the valve's head. Default unit: mm. Valid: over 0 mm. */
            head_diameter: components["schemas"]["QuantityValue"];
            /** @description Greatest lift of the valve. Default unit: mm. Valid: over 0 mm. */
            lift: components["schemas"]["QuantityValue"];
            /** @description The valve with its retainer and a third of its spring. Default unit: kg. Valid: over 0 kg. */
            valve_mass: components["schemas"]["QuantityValue"];
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0 rpm. */
            speed: components["schemas"]["QuantityValue"];
            /** @description From the fulcrum to the valve's stem. Default unit: mm. Valid: over 0 mm. */
            valve_arm_length: components["schemas"]["QuantityValue"];
            /** @description From the fulcrum to the roller. The valve's arm over 1.3 suits fast engines. Default unit: mm. Valid: over 0 mm. Default: valve_arm_length. */
            cam_arm_length?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Angle between the two arms. Default unit: deg. Valid: 30 to 180 deg. Default: 180 deg.
             * @default 180
             */
            arm_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @default 4
             */
            strokes_per_cycle?: (2 | 4) | null;
            /**
             * @description Cam angle from the valve's opening to its closing. Default unit: deg. Valid: over 0 and at most 360 deg. Customary: 90 to 160 deg. Default: 120 deg.
             * @default 120
             */
            action_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg.
             * @default 0
             */
            dwell_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description How the lift follows the cam's angle. Default: polynomial_345.
             * @default polynomial_345
             */
            motion_law?: ("polynomial_345" | "harmonic" | "constant_acceleration" | "cycloidal") | null;
            /**
             * @description Which gas the valve passes. Default: exhaust.
             * @default exhaust
             */
            valve_type?: ("exhaust" | "inlet") | null;
            /**
             * @description Which way the valve moves as it opens. Default: opens_down.
             * @default opens_down
             */
            valve_orientation?: ("opens_down" | "horizontal" | "opens_up") | null;
            /** @description Pressure across the valve as it starts to open. Default unit: MPa. Valid: at least 0 MPa. Default: by valve_type (exhaust: 0.4 MPa; inlet: 0 MPa). */
            back_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Greatest pressure that draws the shut valve open. Default unit: MPa. Valid: over 0 MPa. Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa.
             * @default 0.025
             */
            suction_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Load of the spring on the shut valve. Default unit: N. Valid: over 0 N. Default: the seating load. */
            spring_preload?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Stiffness of the valve's spring. Default unit: N/mm. Valid: at least 0 N/mm. Default: 0 N/mm.
             * @default 0
             */
            spring_rate?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Cross-section of the arms. Default: {"kind": "i_section"}.
             * @default {
             *       "kind": "i_section"
             *     }
             */
            section?: components["schemas"]["RockerSection"] | null;
            /**
             * @description Material of the rocker. Default: cast-steel.
             * @default cast-steel
             */
            material?: ("cast-steel" | "alloy-steel" | "malleable-iron" | "grey-cast-iron") | null;
            /** @description Allowable bending stress in the arms and the boss. Default unit: MPa. Valid: over 0 MPa. Default: by material (cast-steel: 70 MPa; alloy-steel: 140 MPa; malleable-iron: 50 MPa; grey-cast-iron: 30 MPa). */
            allowable_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable bearing pressure on the fulcrum pin. The upper end needs forced lubrication. Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 5 MPa.
             * @default 5
             */
            allowable_fulcrum_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable bearing pressure on the roller pin. The upper end needs forced lubrication. Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 7 MPa.
             * @default 7
             */
            allowable_roller_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Bearing length of each pin over its diameter. Valid: 0.5 to 3. Customary: 1 to 1.5. Default: 1.25.
             * @default 1.25
             */
            pin_length_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Allowable shear stress in both pins. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa.
             * @default 40
             */
            allowable_pin_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable bending stress in the roller pin. Default unit: MPa. Valid: over 0 MPa. Default: 80 MPa.
             * @default 80
             */
            allowable_pin_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable compressive stress in the tappet screw. Default unit: MPa. Valid: over 0 MPa. Default: 50 MPa.
             * @default 50
             */
            allowable_tappet_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter.
             * @default minor_diameter
             */
            thread_core?: ("minor_diameter" | "stress_area" | "fixed_ratio") | null;
            /** @description Wall of the bush in the boss. Default unit: mm. Valid: at least 0 mm. Default: the lesser of 3 mm and fulcrum_pin_diameter / 5. */
            bush_thickness?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Gap between the roller and each eye of the fork. Default unit: mm. Valid: at least 0 mm. Default: 1.5 mm.
             * @default 1.5
             */
            fork_clearance?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["RockerArmAdopt"] | null;
        };
        /** @description The valve that a rocker opens, and the rocker's layout. */
        RockerArmRequestEcho: {
            /** @description Outer diameter of the valve's head. Default unit: mm. Valid: over 0 mm. */
            head_diameter: components["schemas"]["Quantity"];
            /** @description Greatest lift of the valve. Default unit: mm. Valid: over 0 mm. */
            lift: components["schemas"]["Quantity"];
            /** @description The valve with its retainer and a third of its spring. Default unit: kg. Valid: over 0 kg. */
            valve_mass: components["schemas"]["Quantity"];
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0 rpm. */
            speed: components["schemas"]["Quantity"];
            /** @description From the fulcrum to the valve's stem. Default unit: mm. Valid: over 0 mm. */
            valve_arm_length: components["schemas"]["Quantity"];
            /** @description From the fulcrum to the roller. The valve's arm over 1.3 suits fast engines. Default unit: mm. Valid: over 0 mm. Default: valve_arm_length. */
            cam_arm_length?: components["schemas"]["Quantity"] | null;
            /** @description Angle between the two arms. Default unit: deg. Valid: 30 to 180 deg. Default: 180 deg. */
            arm_angle: components["schemas"]["Quantity"];
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @enum {integer}
             */
            strokes_per_cycle: 2 | 4;
            /** @description Cam angle from the valve's opening to its closing. Default unit: deg. Valid: over 0 and at most 360 deg. Customary: 90 to 160 deg. Default: 120 deg. */
            action_angle: components["schemas"]["Quantity"];
            /** @description Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg. */
            dwell_angle: components["schemas"]["Quantity"];
            /**
             * @description How the lift follows the cam's angle. Default: polynomial_345.
             * @enum {string}
             */
            motion_law: "polynomial_345" | "harmonic" | "constant_acceleration" | "cycloidal";
            /**
             * @description Which gas the valve passes. Default: exhaust.
             * @enum {string}
             */
            valve_type: "exhaust" | "inlet";
            /**
             * @description Which way the valve moves as it opens. Default: opens_down.
             * @enum {string}
             */
            valve_orientation: "opens_down" | "horizontal" | "opens_up";
            /** @description Pressure across the valve as it starts to open. Default unit: MPa. Valid: at least 0 MPa. Default: by valve_type (exhaust: 0.4 MPa; inlet: 0 MPa). */
            back_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Greatest pressure that draws the shut valve open. Default unit: MPa. Valid: over 0 MPa. Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa. */
            suction_pressure: components["schemas"]["Quantity"];
            /** @description Load of the spring on the shut valve. Default unit: N. Valid: over 0 N. Default: the seating load. */
            spring_preload?: components["schemas"]["Quantity"] | null;
            /** @description Stiffness of the valve's spring. Default unit: N/mm. Valid: at least 0 N/mm. Default: 0 N/mm. */
            spring_rate: components["schemas"]["Quantity"];
            /** @description Cross-section of the arms. Default: {"kind": "i_section"}. */
            section: components["schemas"]["RockerISectionEcho"] | components["schemas"]["RockerRectangleEcho"];
            /**
             * @description Material of the rocker. Default: cast-steel.
             * @enum {string}
             */
            material: "cast-steel" | "alloy-steel" | "malleable-iron" | "grey-cast-iron";
            /** @description Allowable bending stress in the arms and the boss. Default unit: MPa. Valid: over 0 MPa. Default: by material (cast-steel: 70 MPa; alloy-steel: 140 MPa; malleable-iron: 50 MPa; grey-cast-iron: 30 MPa). */
            allowable_bending_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bearing pressure on the fulcrum pin. The upper end needs forced lubrication. Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 5 MPa. */
            allowable_fulcrum_pressure: components["schemas"]["Quantity"];
            /** @description Allowable bearing pressure on the roller pin. The upper end needs forced lubrication. Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 7 MPa. */
            allowable_roller_pressure: components["schemas"]["Quantity"];
            /** @description Bearing length of each pin over its diameter. Valid: 0.5 to 3. Customary: 1 to 1.5. Default: 1.25. */
            pin_length_ratio: number;
            /** @description Allowable shear stress in both pins. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa. */
            allowable_pin_shear_stress: components["schemas"]["Quantity"];
            /** @description Allowable bending stress in the roller pin. Default unit: MPa. Valid: over 0 MPa. Default: 80 MPa. */
            allowable_pin_bending_stress: components["schemas"]["Quantity"];
            /** @description Allowable compressive stress in the tappet screw. Default unit: MPa. Valid: over 0 MPa. Default: 50 MPa. */
            allowable_tappet_stress: components["schemas"]["Quantity"];
            /**
             * @description Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter.
             * @enum {string}
             */
            thread_core: "minor_diameter" | "stress_area" | "fixed_ratio";
            /** @description Wall of the bush in the boss. Default unit: mm. Valid: at least 0 mm. Default: the lesser of 3 mm and fulcrum_pin_diameter / 5. */
            bush_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Gap between the roller and each eye of the fork. Default unit: mm. Valid: at least 0 mm. Default: 1.5 mm. */
            fork_clearance: components["schemas"]["Quantity"];
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["RockerArmAdoptEcho"];
        };
        /** @description The answer of `valve-train/rocker-arm`. */
        RockerArmResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "valve-train/rocker-arm";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["RockerArmRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["RockerArmResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The loads on a rocker arm, and its dimensions. */
        RockerArmResults: {
            /** @description Speed of the camshaft. */
            cam_speed: components["schemas"]["Quantity"];
            /** @description Cam angle from seated to fully open. */
            rise_angle: components["schemas"]["Quantity"];
            /** @description Time from seated to fully open. */
            rise_time: components["schemas"]["Quantity"];
            /** @description Time for which the valve is off its seat. */
            open_time: components["schemas"]["Quantity"];
            /** @description Peak velocity of the valve. */
            max_valve_velocity: components["schemas"]["Quantity"];
            /** @description Peak acceleration. */
            max_valve_acceleration: components["schemas"]["Quantity"];
            /** @description Weight along the stem, positive if it opens the valve. */
            valve_weight: components["schemas"]["Quantity"];
            /** @description Spring load that keeps the valve shut against suction. */
            seating_load: components["schemas"]["Quantity"];
            /** @description Load of the spring on the shut valve. */
            spring_preload: components["schemas"]["Quantity"];
            /** @description Gas load on the valve as it opens. */
            back_pressure_load: components["schemas"]["Quantity"];
            /** @description Force that accelerates the valve. */
            inertia_force: components["schemas"]["Quantity"];
            /** @description Greatest load on the tappet. */
            valve_end_load: components["schemas"]["Quantity"];
            /** @description Lift of the valve over that of the roller. */
            rocker_ratio: number;
            /** @description Lift at the cam's end. */
            follower_lift: components["schemas"]["Quantity"];
            /** @description Greatest load on the roller. */
            cam_end_load: components["schemas"]["Quantity"];
            /** @description Greatest load on the fulcrum. */
            fulcrum_load: components["schemas"]["Quantity"];
            /** @description Diameter of the fulcrum pin. */
            fulcrum_pin_diameter: components["schemas"]["SizedQuantity"];
            /** @description Length of the boss on its pin. */
            fulcrum_pin_length: components["schemas"]["SizedQuantity"];
            /** @description Bore of the boss, for the bush. */
            boss_hole_diameter: components["schemas"]["Quantity"];
            /** @description Bending moment at the fulcrum. */
            boss_moment: components["schemas"]["Quantity"];
            /** @description Outer diameter of the boss. */
            boss_diameter: components["schemas"]["SizedQuantity"];
            /** @description Section modulus of the boss through its hole. */
            boss_section_modulus: components["schemas"]["Quantity"];
            /** @description Diameter of the roller pin. */
            roller_pin_diameter: components["schemas"]["SizedQuantity"];
            /** @description Width of the roller on its pin. */
            roller_pin_length: components["schemas"]["SizedQuantity"];
            /** @description Thickness of each eye of the fork. */
            eye_thickness: components["schemas"]["Quantity"];
            /** @description Outer diameter of the eyes. */
            eye_outer_diameter: components["schemas"]["Quantity"];
            /** @description Distance between the eyes' centres. */
            eye_spacing: components["schemas"]["Quantity"];
            /** @description Width over both eyes. */
            fork_width: components["schemas"]["Quantity"];
            /** @description Outer diameter of the roller. */
            roller_diameter: components["schemas"]["SizedQuantity"];
            /** @description Bending moment at the edge of the boss. */
            arm_moment: components["schemas"]["Quantity"];
            /** @description Thickness of the web and flanges, or bar. */
            section_thickness: components["schemas"]["SizedQuantity"];
            /** @description Width of the arm at the boss. */
            section_width: components["schemas"]["Quantity"];
            /** @description Depth of the arm at the boss. */
            section_depth: components["schemas"]["Quantity"];
            /** @description Depth between an I-section's flanges. */
            web_depth: components["schemas"]["Quantity"] | null;
            /** @description Section modulus of the arm. */
            arm_section_modulus: components["schemas"]["Quantity"];
            /** @description Core that the tappet's load needs. */
            tappet_core_needed: components["schemas"]["Quantity"];
            /** @description Nominal diameter of the tappet screw. */
            tappet_diameter: components["schemas"]["SizedQuantity"];
            /** @description Core of the screw adopted. */
            tappet_core_diameter: components["schemas"]["Quantity"];
            /** @description Its ISO coarse thread, if it is a standard size. */
            tappet_thread: string | null;
            /** @description Diameter of the tappet's boss. */
            tappet_boss_diameter: components["schemas"]["Quantity"];
            /** @description Depth of the tappet's boss. */
            tappet_boss_depth: components["schemas"]["Quantity"];
        };
        /** @description An I-section, 2.5 thicknesses wide and 6 deep, with web and flanges equally thick. */
        RockerISection: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "i_section";
        };
        /** @description An I-section, 2.5 thicknesses wide and 6 deep, with web and flanges equally thick. */
        RockerISectionEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "i_section";
        };
        /** @description A rectangle as deep as the boss. */
        RockerRectangle: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "rectangle";
        };
        /** @description A rectangle as deep as the boss. */
        RockerRectangleEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "rectangle";
        };
        RockerSection: components["schemas"]["RockerISection"] | components["schemas"]["RockerRectangle"];
        /** @description The rod's thrust through one cycle, such as the curves of `engine/cycle` give. */
        RodThrustTrace: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "rod_thrust";
            /** @description Crank angles, rising, with 0 at a top dead centre. Default unit: deg. */
            angles: components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"];
            /** @description Force along the rod at each angle, positive in compression. Default unit: N. */
            rod_thrusts: components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: over 0 mm. */
            rod_length: components["schemas"]["QuantityValue"];
        };
        /** @description The rod's thrust through one cycle, such as the curves of `engine/cycle` give. */
        RodThrustTraceEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "rod_thrust";
            /** @description Crank angles, rising, with 0 at a top dead centre. Default unit: deg. */
            angles: components["schemas"]["Curve"];
            /** @description Force along the rod at each angle, positive in compression. Default unit: N. */
            rod_thrusts: components["schemas"]["Curve"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: over 0 mm. */
            rod_length: components["schemas"]["Quantity"];
        };
        /** @description Sets the angle across a pin. */
        RotaryDriver: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "rotary";
            /** @description Name of the pin. */
            joint: string;
            /** @description Angle of the pin's later body, less that of its first. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["QuantityValue"];
            /**
             * @description Speed of the driven joint, positive counter-clockwise. Default unit: rpm. Valid: -1000000 to 1000000 rpm. Default: 0 rpm.
             * @default 0
             */
            speed?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Angular acceleration of the driven joint, positive counter-clockwise. Default unit: rad/s^2. Valid: -1e+12 to 1e+12 rad/s^2. Default: 0 rad/s^2.
             * @default 0
             */
            angular_acceleration?: components["schemas"]["QuantityValue"] | null;
            /** @description The way that the driver moves, or is about to. Friction and a sweep follow it. Default: the sign of speed; positive at rest. */
            direction?: ("positive" | "negative") | null;
        };
        /** @description Sets the angle across a pin. */
        RotaryDriverEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "rotary";
            /** @description Name of the pin. */
            joint: string;
            /** @description Angle of the pin's later body, less that of its first. Default unit: deg. Valid: -3600 to 3600 deg. */
            angle: components["schemas"]["Quantity"];
            /** @description Speed of the driven joint, positive counter-clockwise. Default unit: rpm. Valid: -1000000 to 1000000 rpm. Default: 0 rpm. */
            speed: components["schemas"]["Quantity"];
            /** @description Angular acceleration of the driven joint, positive counter-clockwise. Default unit: rad/s^2. Valid: -1e+12 to 1e+12 rad/s^2. Default: 0 rad/s^2. */
            angular_acceleration: components["schemas"]["Quantity"];
            /** @description The way that the driver moves, or is about to. Friction and a sweep follow it. Default: the sign of speed; positive at rest. */
            direction?: ("positive" | "negative") | null;
        };
        /** @description A run of positions of a rotary driver, from the given one, in its direction. */
        RotarySweep: {
            /**
             * @description How far the driver turns. Default unit: deg. Valid: over 0 and at most 720 deg. Default: 360 deg.
             * @default 360
             */
            travel?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Equal steps of the driver. There is one more sample than this. Valid: 1 to 3600. Default: 360.
             * @default 360
             */
            steps?: components["schemas"]["CountValue"] | null;
            /** @description Which kind of driver it suits. Default: the driver's kind. */
            kind?: "rotary" | null;
        };
        /** @description A run of positions of a rotary driver, from the given one, in its direction. */
        RotarySweepEcho: {
            /** @description How far the driver turns. Default unit: deg. Valid: over 0 and at most 720 deg. Default: 360 deg. */
            travel: components["schemas"]["Quantity"];
            /** @description Equal steps of the driver. There is one more sample than this. Valid: 1 to 3600. Default: 360. */
            steps: number;
            /** @description Which kind of driver it suits. Default: the driver's kind. */
            kind?: "rotary" | null;
        };
        /** @description A bar or a tube, shank_size in diameter. */
        RoundShank: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "round";
            /**
             * @description Inner over outer diameter. Valid: 0 to 0.9. Default: 0.
             * @default 0
             */
            diameter_ratio?: components["schemas"]["RatioValue"] | null;
        };
        /** @description A bar or a tube, shank_size in diameter. */
        RoundShankEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "round";
            /** @description Inner over outer diameter. Valid: 0 to 0.9. Default: 0. */
            diameter_ratio: number;
        };
        /** @description A spring-loaded valve, which gives the spring's loads and its travel. */
        SafetyValve: {
            /** @description Diameter that the pressure acts on. Default unit: mm. Valid: over 0 mm. */
            seat_diameter: components["schemas"]["QuantityValue"];
            /** @description Gauge pressure that starts to open it. Default unit: MPa. Valid: over 0 MPa. */
            set_pressure: components["schemas"]["QuantityValue"];
            /** @description Gauge pressure at full lift. Default unit: MPa. Valid: over 0 MPa. */
            max_pressure: components["schemas"]["QuantityValue"];
            /** @description Full lift of the valve. Default unit: mm. Valid: over 0 mm. */
            lift: components["schemas"]["QuantityValue"];
        };
        /** @description A spring-loaded valve, which gives the spring's loads and its travel. */
        SafetyValveEcho: {
            /** @description Diameter that the pressure acts on. Default unit: mm. Valid: over 0 mm. */
            seat_diameter: components["schemas"]["Quantity"];
            /** @description Gauge pressure that starts to open it. Default unit: MPa. Valid: over 0 MPa. */
            set_pressure: components["schemas"]["Quantity"];
            /** @description Gauge pressure at full lift. Default unit: MPa. Valid: over 0 MPa. */
            max_pressure: components["schemas"]["Quantity"];
            /** @description Full lift of the valve. Default unit: mm. Valid: over 0 mm. */
            lift: components["schemas"]["Quantity"];
        };
        /** @description One shaft, at the speed that is worst for it. */
        ShaftVibration: {
            /** @description Torque per twist. */
            torsional_stiffness: components["schemas"]["Quantity"];
            /** @description Half the range of its torque. */
            vibratory_torque: components["schemas"]["Quantity"] | null;
            /** @description The speed at which that is greatest. */
            speed: components["schemas"]["Quantity"] | null;
            /** @description Nominal shear stress, if it has a diameter. */
            vibratory_stress: components["schemas"]["Quantity"] | null;
        };
        /** @description The amplitudes of a couple of one order, about the reference position. */
        ShakingCouple: {
            /** @description The part that turns with the crank. */
            forward: components["schemas"]["Quantity"];
            /** @description The part that turns against the crank. */
            reverse: components["schemas"]["Quantity"];
            /** @description Amplitude of the couple of the x forces. */
            x: components["schemas"]["Quantity"];
            /** @description Amplitude of the couple of the y forces. */
            y: components["schemas"]["Quantity"];
            /** @description Greatest magnitude in a turn. */
            max: components["schemas"]["Quantity"];
            /** @description Least magnitude in a turn. */
            min: components["schemas"]["Quantity"];
        };
        /** @description The amplitudes of a force of one order: two vectors that turn opposite ways. */
        ShakingForce: {
            /** @description The part that turns with the crank. */
            forward: components["schemas"]["Quantity"];
            /** @description The part that turns against the crank. */
            reverse: components["schemas"]["Quantity"];
            /** @description Amplitude along x. */
            x: components["schemas"]["Quantity"];
            /** @description Amplitude along y. */
            y: components["schemas"]["Quantity"];
            /** @description Greatest magnitude in a turn. */
            max: components["schemas"]["Quantity"];
            /** @description Least magnitude in a turn. */
            min: components["schemas"]["Quantity"];
        };
        ShankSection: components["schemas"]["IShank"] | components["schemas"]["HShank"] | components["schemas"]["RectangularShank"] | components["schemas"]["RoundShank"];
        /** @description Shearing along a line, all at once. */
        ShearOperation: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "shear";
            /** @description Thickness of the plate. Default unit: mm. Valid: over 0 mm. */
            thickness: components["schemas"]["QuantityValue"];
            /** @description Ultimate shear strength of the plate. Default unit: MPa. Valid: over 0 MPa. */
            shear_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Energy for each unit of sheared area. If given, it sets the energy. Default unit: J/mm^2. Valid: over 0 J/mm^2. */
            energy_per_area?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Mean force over peak force, through the thickness. Valid: over 0 and at most 1. Default: 0.5.
             * @default 0.5
             */
            energy_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Length of the cut. Default unit: mm. Valid: over 0 mm. */
            cut_length: components["schemas"]["QuantityValue"];
        };
        /** @description Shearing along a line, all at once. */
        ShearOperationEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "shear";
            /** @description Thickness of the plate. Default unit: mm. Valid: over 0 mm. */
            thickness: components["schemas"]["Quantity"];
            /** @description Ultimate shear strength of the plate. Default unit: MPa. Valid: over 0 MPa. */
            shear_strength?: components["schemas"]["Quantity"] | null;
            /** @description Energy for each unit of sheared area. If given, it sets the energy. Default unit: J/mm^2. Valid: over 0 J/mm^2. */
            energy_per_area?: components["schemas"]["Quantity"] | null;
            /** @description Mean force over peak force, through the thickness. Valid: over 0 and at most 1. Default: 0.5. */
            energy_factor: number;
            /** @description Length of the cut. Default unit: mm. Valid: over 0 mm. */
            cut_length: components["schemas"]["Quantity"];
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        SideCrankshaftAdopt: {
            /** @description Between the centres of bearings 1 and 2. Default unit: mm. Valid: 0.01 to 100000 mm. */
            bearing_span?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm. */
            crankpin_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the crankpin's bearing. Default unit: mm. Valid: 0.01 to 100000 mm. */
            crankpin_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of a main journal. Default unit: mm. Valid: 0.01 to 100000 mm. */
            journal_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Thickness of a web, along the shaft. Default unit: mm. Valid: 0.01 to 100000 mm. */
            web_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Width of a web, across the shaft. Default unit: mm. Valid: 0.01 to 100000 mm. */
            web_width?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of the shaft under the flywheel. Default unit: mm. Valid: 0.01 to 100000 mm. */
            shaft_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of each main bearing. Default unit: mm. Valid: 0.01 to 100000 mm. */
            main_bearing_length?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        SideCrankshaftAdoptEcho: {
            /** @description Between the centres of bearings 1 and 2. Default unit: mm. Valid: 0.01 to 100000 mm. */
            bearing_span?: components["schemas"]["Quantity"] | null;
            /** @description Diameter of the crankpin. Default unit: mm. Valid: 0.01 to 100000 mm. */
            crankpin_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Length of the crankpin's bearing. Default unit: mm. Valid: 0.01 to 100000 mm. */
            crankpin_length?: components["schemas"]["Quantity"] | null;
            /** @description Diameter of a main journal. Default unit: mm. Valid: 0.01 to 100000 mm. */
            journal_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Thickness of a web, along the shaft. Default unit: mm. Valid: 0.01 to 100000 mm. */
            web_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Width of a web, across the shaft. Default unit: mm. Valid: 0.01 to 100000 mm. */
            web_width?: components["schemas"]["Quantity"] | null;
            /** @description Diameter of the shaft under the flywheel. Default unit: mm. Valid: 0.01 to 100000 mm. */
            shaft_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Length of each main bearing. Default unit: mm. Valid: 0.01 to 100000 mm. */
            main_bearing_length?: components["schemas"]["Quantity"] | null;
        };
        /** @description The engine that an overhung crank is for. */
        SideCrankshaftRequest: {
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750 mm. */
            bore: components["schemas"]["QuantityValue"];
            /** @description Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm. */
            stroke: components["schemas"]["QuantityValue"];
            /** @description Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to 25 MPa. */
            max_pressure: components["schemas"]["QuantityValue"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke. */
            rod_length?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, 30° to 40° for diesels. Default unit: deg. Valid: 5 to 90 deg. Customary: 25 to 40 deg. Default: 35 deg.
             * @default 35
             */
            max_torque_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Pressure on the piston at the angle of greatest torque. Default unit: MPa. Valid: 0.01 to 100 MPa. Default: 0.6 × max_pressure. */
            max_torque_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Weight of the flywheel. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N.
             * @default 0
             */
            flywheel_weight?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Horizontal pull on the flywheel of both strands of a belt. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N.
             * @default 0
             */
            belt_pull?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of shaft that the flywheel takes up. Default unit: mm. Valid: 1 to 10000 mm. Default: 0.75 × bore. */
            flywheel_width?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Where the flywheel sits, as a fraction of its span from the crank's side. Valid: 0.1 to 0.9. Default: 0.5.
             * @default 0.5
             */
            flywheel_position?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Direction of the cylinder's axis. Default: horizontal.
             * @default horizontal
             */
            orientation?: ("horizontal" | "vertical") | null;
            /**
             * @description Allowable bending stress in crankpin, webs and journals. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 75 MPa.
             * @default 75
             */
            allowable_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable bending stress under the flywheel, where it reverses every turn. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 42 MPa.
             * @default 42
             */
            allowable_shaft_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable shear stress in the crankpin and under the flywheel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 35 MPa.
             * @default 35
             */
            allowable_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable shear stress in a journal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: allowable_shear_stress. */
            allowable_journal_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: 10 MPa.
             * @default 10
             */
            allowable_crankpin_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Allowable pressure in a main bearing. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 2 to 8 MPa. Default: 6 MPa.
             * @default 6
             */
            allowable_main_bearing_pressure?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Length of the crankpin over its diameter. Valid: 0.2 to 4. Customary: 0.6 to 1.5. Default: 0.8.
             * @default 0.8
             */
            crankpin_length_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["SideCrankshaftAdopt"] | null;
        };
        /** @description The engine that an overhung crank is for. */
        SideCrankshaftRequestEcho: {
            /** @description Diameter of the cylinder. Default unit: mm. Valid: 15 to 2000 mm. Customary: 50 to 750 mm. */
            bore: components["schemas"]["Quantity"];
            /** @description Twice the crank radius. Default unit: mm. Valid: 5 to 5000 mm. */
            stroke: components["schemas"]["Quantity"];
            /** @description Peak pressure across the part. Default unit: MPa. Valid: 0.1 to 100 MPa. Customary: 2 to 25 MPa. */
            max_pressure: components["schemas"]["Quantity"];
            /** @description Distance between the connecting rod's bearing centres. Default unit: mm. Valid: 2.5 to 20000 mm. Default: 2 × stroke. */
            rod_length?: components["schemas"]["Quantity"] | null;
            /** @description Crank angle of the greatest torque, after dead centre: 25° to 35° for petrol engines, 30° to 40° for diesels. Default unit: deg. Valid: 5 to 90 deg. Customary: 25 to 40 deg. Default: 35 deg. */
            max_torque_angle: components["schemas"]["Quantity"];
            /** @description Pressure on the piston at the angle of greatest torque. Default unit: MPa. Valid: 0.01 to 100 MPa. Default: 0.6 × max_pressure. */
            max_torque_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Weight of the flywheel. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N. */
            flywheel_weight: components["schemas"]["Quantity"];
            /** @description Horizontal pull on the flywheel of both strands of a belt. Default unit: N. Valid: 0 to 100000000 N. Default: 0 N. */
            belt_pull: components["schemas"]["Quantity"];
            /** @description Length of shaft that the flywheel takes up. Default unit: mm. Valid: 1 to 10000 mm. Default: 0.75 × bore. */
            flywheel_width?: components["schemas"]["Quantity"] | null;
            /** @description Where the flywheel sits, as a fraction of its span from the crank's side. Valid: 0.1 to 0.9. Default: 0.5. */
            flywheel_position: number;
            /**
             * @description Direction of the cylinder's axis. Default: horizontal.
             * @enum {string}
             */
            orientation: "horizontal" | "vertical";
            /** @description Allowable bending stress in crankpin, webs and journals. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 75 MPa. */
            allowable_bending_stress: components["schemas"]["Quantity"];
            /** @description Allowable bending stress under the flywheel, where it reverses every turn. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 42 MPa. */
            allowable_shaft_bending_stress: components["schemas"]["Quantity"];
            /** @description Allowable shear stress in the crankpin and under the flywheel. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 35 MPa. */
            allowable_shear_stress: components["schemas"]["Quantity"];
            /** @description Allowable shear stress in a journal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: allowable_shear_stress. */
            allowable_journal_shear_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bearing pressure on the crankpin. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 7 to 12.5 MPa. Default: 10 MPa. */
            allowable_crankpin_pressure: components["schemas"]["Quantity"];
            /** @description Allowable pressure in a main bearing. Default unit: MPa. Valid: 0.05 to 500 MPa. Customary: 2 to 8 MPa. Default: 6 MPa. */
            allowable_main_bearing_pressure: components["schemas"]["Quantity"];
            /** @description Length of the crankpin over its diameter. Valid: 0.2 to 4. Customary: 0.6 to 1.5. Default: 0.8. */
            crankpin_length_ratio: number;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["SideCrankshaftAdoptEcho"];
        };
        /** @description The answer of `engine/side-crankshaft`. */
        SideCrankshaftResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "engine/side-crankshaft";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["SideCrankshaftRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["SideCrankshaftResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description A crank that overhangs bearing 1, with its flywheel between bearings 1 and 2. */
        SideCrankshaftResults: {
            /** @description Peak pressure times the piston's area. */
            gas_load: components["schemas"]["Quantity"];
            /** @description Gas load at the greatest torque. */
            max_torque_gas_load: components["schemas"]["Quantity"];
            /** @description Slant of the rod at the greatest torque. */
            rod_angle: components["schemas"]["Quantity"];
            /** @description Force along the rod at the greatest torque. */
            rod_thrust: components["schemas"]["Quantity"];
            /** @description The rod's thrust across the crank. */
            tangential_force: components["schemas"]["Quantity"];
            /** @description The rod's thrust along the crank. */
            radial_force: components["schemas"]["Quantity"];
            /** @description Greatest torque of the throw. */
            max_torque: components["schemas"]["Quantity"];
            /** @description Resultant on bearing 1 at dead centre. */
            bearing_1_load: components["schemas"]["Quantity"];
            /** @description Resultant on bearing 2 at dead centre. */
            bearing_2_load: components["schemas"]["Quantity"];
            /** @description Load that every main bearing is sized for, as if all loads were parallel. */
            main_bearing_load: components["schemas"]["Quantity"];
            /** @description Between the centres of bearings 1 and 2. */
            bearing_span: components["schemas"]["SizedQuantity"];
            /** @description Diameter of the crankpin. */
            crankpin_diameter: components["schemas"]["SizedQuantity"];
            /** @description Length of the crankpin's bearing. */
            crankpin_length: components["schemas"]["SizedQuantity"];
            /** @description Bending moment at dead centre. */
            journal_dead_centre_moment: components["schemas"]["Quantity"];
            /** @description Bending moment at the greatest torque. */
            journal_max_torque_moment: components["schemas"]["Quantity"];
            /** @description Bending and torque combined, at the greatest torque. */
            journal_equivalent_torque: components["schemas"]["Quantity"];
            /** @description Diameter needed at dead centre. */
            journal_diameter_bending: components["schemas"]["Quantity"];
            /** @description Diameter needed at the greatest torque. */
            journal_diameter_torque: components["schemas"]["Quantity"];
            /** @description Diameter of a main journal. */
            journal_diameter: components["schemas"]["SizedQuantity"];
            /** @description Thickness of a web, along the shaft. */
            web_thickness: components["schemas"]["SizedQuantity"];
            /** @description Bending moment at dead centre. */
            web_dead_centre_moment: components["schemas"]["Quantity"];
            /** @description Of the radial force on the web. */
            web_radial_moment: components["schemas"]["Quantity"];
            /** @description Of the tangential force on the web. */
            web_tangential_moment: components["schemas"]["Quantity"];
            /** @description Twist on the web at the greatest torque. */
            web_torque: components["schemas"]["Quantity"];
            /** @description Width that the stresses need. */
            web_width_strength: components["schemas"]["Quantity"];
            /** @description Width of a web, across the shaft. */
            web_width: components["schemas"]["SizedQuantity"];
            /** @description Bending stress in the web at dead centre. */
            web_dead_centre_bending_stress: components["schemas"]["Quantity"];
            /** @description Compression in the web at dead centre. */
            web_dead_centre_direct_stress: components["schemas"]["Quantity"];
            /** @description From the radial moment. */
            web_radial_stress: components["schemas"]["Quantity"];
            /** @description From the tangential moment. */
            web_tangential_stress: components["schemas"]["Quantity"];
            /** @description From the radial force itself. */
            web_direct_stress: components["schemas"]["Quantity"];
            /** @description Radial, tangential and direct stress together. */
            web_normal_stress: components["schemas"]["Quantity"];
            /** @description From the twist on the web. */
            web_shear_stress: components["schemas"]["Quantity"];
            /** @description Under the flywheel, of its weight. */
            flywheel_weight_moment: components["schemas"]["Quantity"];
            /** @description Under the flywheel, of the belt's pull. */
            belt_moment: components["schemas"]["Quantity"];
            /** @description Bending moment at dead centre. */
            shaft_dead_centre_moment: components["schemas"]["Quantity"];
            /** @description Bending moment at the greatest torque. */
            shaft_max_torque_moment: components["schemas"]["Quantity"];
            /** @description Bending and torque combined, at the greatest torque. */
            shaft_equivalent_torque: components["schemas"]["Quantity"];
            /** @description Diameter needed at dead centre. */
            shaft_diameter_bending: components["schemas"]["Quantity"];
            /** @description Diameter needed at the greatest torque. */
            shaft_diameter_torque: components["schemas"]["Quantity"];
            /** @description Diameter of the shaft under the flywheel. */
            shaft_diameter: components["schemas"]["SizedQuantity"];
            /** @description Length of each main bearing. */
            main_bearing_length: components["schemas"]["SizedQuantity"];
            /** @description From the load on the crankpin to the centre of bearing 1. */
            overhang: components["schemas"]["Quantity"];
            /** @description At the root of the crankpin. */
            crankpin_moment: components["schemas"]["Quantity"];
        };
        /** @description A count that the procedure chooses. */
        SizedCount: {
            /** @description The size adopted, which everything downstream uses. */
            value: number;
            /** @description The exact size that the method asks for. */
            required: number;
        };
        /** @description A dimension that is chosen, or else follows from others and has no `required`. */
        SizedOrPlainQuantity: {
            /** @description The size adopted, which everything downstream uses. */
            value: number;
            /** @description The exact size that the method asks for. */
            required?: number;
            /** @description The unit, such as `mm`. */
            unit: string;
        };
        /** @description A dimension that the procedure chooses. */
        SizedQuantity: {
            /** @description The size adopted, which everything downstream uses. */
            value: number;
            /** @description The exact size that the method asks for. */
            required: number;
            /** @description The unit, such as `mm`. */
            unit: string;
        };
        /** @description A crank that turns counter-clockwise, with its cylinder along +x. */
        SliderCrankRequest: {
            /** @description Twice the crank radius, also with an offset. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            stroke?: components["schemas"]["QuantityValue"] | null;
            /** @description In place of stroke. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            crank_radius?: components["schemas"]["QuantityValue"] | null;
            /** @description Distance between the rod's bearing centres, customarily 2.5 to 6 crank radii. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            rod_length?: components["schemas"]["QuantityValue"] | null;
            /** @description In place of rod_length: that over the crank radius. Valid: over 0 and at most 1e+12. Customary: 2.5 to 6. */
            rod_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Of the line of stroke from the crank's axis, along +y. A positive one lessens the rod's angle on the stroke toward the crank. Default unit: mm. Valid: -1000000 to 1000000 mm. Default: 0 mm.
             * @default 0
             */
            offset?: components["schemas"]["QuantityValue"] | null;
            /** @description From the line of stroke. Default unit: deg. Valid: -3600 to 3600 deg. Default: 0 without piston_displacement. */
            crank_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description In place of crank_angle: from top (inner) dead centre, 0 to the piston's travel. Default unit: mm. Valid: -1e+12 to 1e+12 mm. */
            piston_displacement?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Which way the piston is moving at piston_displacement. Default: toward_crank.
             * @default toward_crank
             */
            piston_direction?: ("toward_crank" | "away_from_crank") | null;
            /**
             * @description Steady speed of the crank. At 0 it is about to turn forward. Default unit: rpm. Valid: 0 to 1000000 rpm. Default: 0 rpm.
             * @default 0
             */
            speed?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description The piston's velocity and acceleration: exact, or two terms or one of their series. Default: exact.
             * @default exact
             */
            kinematics?: ("exact" | "two_term" | "simple_harmonic") | null;
            /**
             * @description Of the line of stroke. A vertical cylinder is above its crank. Default: horizontal.
             * @default horizontal
             */
            orientation?: ("horizontal" | "vertical") | null;
            /**
             * @description Whether the parts have weight. Default: true.
             * @default true
             */
            gravity?: boolean | null;
            /** @description On the piston, toward the crank. Default unit: N. Valid: -1e+12 to 1e+12 N. Default: 0 without pressure or pressure_table. */
            piston_force?: components["schemas"]["QuantityValue"] | null;
            /** @description In place of piston_force: gauge, on the cover side. Default unit: MPa. Valid: -1e+12 to 1e+12 MPa. */
            pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description In place of piston_force: pressures that change with the crank angle. */
            pressure_table?: components["schemas"]["PressureTable"] | null;
            /**
             * @description With pressure: gauge, on the crank side of a double-acting piston. Default unit: MPa. Valid: -1e+12 to 1e+12 MPa. Default: 0 MPa.
             * @default 0
             */
            crank_end_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of the cylinder. Required with any pressure. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            bore?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Of the rod through the crank end of the cylinder. It is under the bore. Default unit: mm. Valid: 0 to 1000000 mm. Default: 0 mm.
             * @default 0
             */
            piston_rod_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description 360 or 720: the period of pressure_table and the span of a sweep. Default unit: deg. Valid: -3600 to 3600 deg. Default: 720 deg if pressure_table goes past 360 deg, else 360 deg. */
            cycle_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Of rings and gland, against the piston's motion. Default unit: N. Valid: 0 to 1e+12 N. Default: 0 N.
             * @default 0
             */
            friction_force?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Piston, pin, rings and crosshead, without any share of the rod. Default unit: kg. Valid: 0 to 1e+12 kg. Default: 0 kg.
             * @default 0
             */
            piston_mass?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description The whole connecting rod. Default unit: kg. Valid: 0 to 1e+12 kg. Default: 0 kg.
             * @default 0
             */
            rod_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description From the big end's centre to the rod's centre of mass, at most the rod's length. Default unit: mm. Valid: 0 to 1e+12 mm. Default: a third of the rod's length. */
            rod_centre_from_big_end?: components["schemas"]["QuantityValue"] | null;
            /** @description Of the rod about its centre of mass. Default unit: mm. Valid: 0 to 1e+12 mm. Default: that of two masses at the rod's bearings. */
            rod_radius_of_gyration?: components["schemas"]["QuantityValue"] | null;
            /** @description In place of rod_radius_of_gyration. Default unit: kg*m^2. Valid: 0 to 1e+12 kg*m^2. */
            rod_moment_of_inertia?: components["schemas"]["QuantityValue"] | null;
            /** @description Of flywheel, crankshaft and load together. Default unit: kg*m^2. Valid: over 0 and at most 1e+12 kg*m^2. */
            flywheel_inertia?: components["schemas"]["QuantityValue"] | null;
            /** @description The torque that resists the crank. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m. Default: 0 without load_power. */
            load_torque?: components["schemas"]["QuantityValue"] | null;
            /** @description In place of load_torque: the power that the load takes. Default unit: kW. Valid: -1e+12 to 1e+12 kW. */
            load_power?: components["schemas"]["QuantityValue"] | null;
            /** @description Also gives a whole cycle; `{}` is enough. */
            sweep?: components["schemas"]["SliderCrankSweep"] | null;
        };
        /** @description A crank that turns counter-clockwise, with its cylinder along +x. */
        SliderCrankRequestEcho: {
            /** @description Twice the crank radius, also with an offset. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            stroke?: components["schemas"]["Quantity"] | null;
            /** @description In place of stroke. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            crank_radius?: components["schemas"]["Quantity"] | null;
            /** @description Distance between the rod's bearing centres, customarily 2.5 to 6 crank radii. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            rod_length?: components["schemas"]["Quantity"] | null;
            /** @description In place of rod_length: that over the crank radius. Valid: over 0 and at most 1e+12. Customary: 2.5 to 6. */
            rod_ratio?: number | null;
            /** @description Of the line of stroke from the crank's axis, along +y. A positive one lessens the rod's angle on the stroke toward the crank. Default unit: mm. Valid: -1000000 to 1000000 mm. Default: 0 mm. */
            offset: components["schemas"]["Quantity"];
            /** @description From the line of stroke. Default unit: deg. Valid: -3600 to 3600 deg. Default: 0 without piston_displacement. */
            crank_angle?: components["schemas"]["Quantity"] | null;
            /** @description In place of crank_angle: from top (inner) dead centre, 0 to the piston's travel. Default unit: mm. Valid: -1e+12 to 1e+12 mm. */
            piston_displacement?: components["schemas"]["Quantity"] | null;
            /**
             * @description Which way the piston is moving at piston_displacement. Default: toward_crank.
             * @enum {string}
             */
            piston_direction: "toward_crank" | "away_from_crank";
            /** @description Steady speed of the crank. At 0 it is about to turn forward. Default unit: rpm. Valid: 0 to 1000000 rpm. Default: 0 rpm. */
            speed: components["schemas"]["Quantity"];
            /**
             * @description The piston's velocity and acceleration: exact, or two terms or one of their series. Default: exact.
             * @enum {string}
             */
            kinematics: "exact" | "two_term" | "simple_harmonic";
            /**
             * @description Of the line of stroke. A vertical cylinder is above its crank. Default: horizontal.
             * @enum {string}
             */
            orientation: "horizontal" | "vertical";
            /** @description Whether the parts have weight. Default: true. */
            gravity: boolean;
            /** @description On the piston, toward the crank. Default unit: N. Valid: -1e+12 to 1e+12 N. Default: 0 without pressure or pressure_table. */
            piston_force?: components["schemas"]["Quantity"] | null;
            /** @description In place of piston_force: gauge, on the cover side. Default unit: MPa. Valid: -1e+12 to 1e+12 MPa. */
            pressure?: components["schemas"]["Quantity"] | null;
            /** @description In place of piston_force: pressures that change with the crank angle. */
            pressure_table?: components["schemas"]["PressureTableEcho"] | null;
            /** @description With pressure: gauge, on the crank side of a double-acting piston. Default unit: MPa. Valid: -1e+12 to 1e+12 MPa. Default: 0 MPa. */
            crank_end_pressure: components["schemas"]["Quantity"];
            /** @description Diameter of the cylinder. Required with any pressure. Default unit: mm. Valid: 0.001 to 1000000 mm. */
            bore?: components["schemas"]["Quantity"] | null;
            /** @description Of the rod through the crank end of the cylinder. It is under the bore. Default unit: mm. Valid: 0 to 1000000 mm. Default: 0 mm. */
            piston_rod_diameter: components["schemas"]["Quantity"];
            /** @description 360 or 720: the period of pressure_table and the span of a sweep. Default unit: deg. Valid: -3600 to 3600 deg. Default: 720 deg if pressure_table goes past 360 deg, else 360 deg. */
            cycle_angle?: components["schemas"]["Quantity"] | null;
            /** @description Of rings and gland, against the piston's motion. Default unit: N. Valid: 0 to 1e+12 N. Default: 0 N. */
            friction_force: components["schemas"]["Quantity"];
            /** @description Piston, pin, rings and crosshead, without any share of the rod. Default unit: kg. Valid: 0 to 1e+12 kg. Default: 0 kg. */
            piston_mass: components["schemas"]["Quantity"];
            /** @description The whole connecting rod. Default unit: kg. Valid: 0 to 1e+12 kg. Default: 0 kg. */
            rod_mass: components["schemas"]["Quantity"];
            /** @description From the big end's centre to the rod's centre of mass, at most the rod's length. Default unit: mm. Valid: 0 to 1e+12 mm. Default: a third of the rod's length. */
            rod_centre_from_big_end?: components["schemas"]["Quantity"] | null;
            /** @description Of the rod about its centre of mass. Default unit: mm. Valid: 0 to 1e+12 mm. Default: that of two masses at the rod's bearings. */
            rod_radius_of_gyration?: components["schemas"]["Quantity"] | null;
            /** @description In place of rod_radius_of_gyration. Default unit: kg*m^2. Valid: 0 to 1e+12 kg*m^2. */
            rod_moment_of_inertia?: components["schemas"]["Quantity"] | null;
            /** @description Of flywheel, crankshaft and load together. Default unit: kg*m^2. Valid: over 0 and at most 1e+12 kg*m^2. */
            flywheel_inertia?: components["schemas"]["Quantity"] | null;
            /** @description The torque that resists the crank. Default unit: N*m. Valid: -1e+12 to 1e+12 N*m. Default: 0 without load_power. */
            load_torque?: components["schemas"]["Quantity"] | null;
            /** @description In place of load_torque: the power that the load takes. Default unit: kW. Valid: -1e+12 to 1e+12 kW. */
            load_power?: components["schemas"]["Quantity"] | null;
            /** @description Also gives a whole cycle; `{}` is enough. */
            sweep?: components["schemas"]["SliderCrankSweepEcho"] | null;
        };
        /** @description The answer of `mechanisms/slider-crank`. */
        SliderCrankResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "mechanisms/slider-crank";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["SliderCrankRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["SliderCrankResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description Piston motion and forces are positive toward the crank, and torques when they drive it. */
        SliderCrankResults: {
            /** @description Between the dead centres. */
            piston_travel: components["schemas"]["Quantity"];
            /** @description Crank angle at the top. */
            top_dead_centre_angle: components["schemas"]["Quantity"];
            /** @description Crank angle at the bottom. */
            bottom_dead_centre_angle: components["schemas"]["Quantity"];
            /** @description Time of the slower stroke over that of the faster. */
            time_ratio: number;
            /** @description The piston and the rod's small-end share. */
            reciprocating_mass: components["schemas"]["Quantity"];
            /** @description The rod's big-end share. */
            rotating_mass: components["schemas"]["Quantity"];
            /** @description From the line of stroke. */
            crank_angle: components["schemas"]["Quantity"];
            /** @description Between the rod and the line of stroke. */
            rod_angle: components["schemas"]["Quantity"];
            /** @description Positive as the rod angle grows. */
            rod_angular_velocity: components["schemas"]["Quantity"];
            /** @description In the same sense. */
            rod_angular_acceleration: components["schemas"]["Quantity"];
            /** @description From top dead centre. */
            piston_displacement: components["schemas"]["Quantity"];
            /** @description Toward the crank. */
            piston_velocity: components["schemas"]["Quantity"];
            /** @description Toward the crank. */
            piston_acceleration: components["schemas"]["Quantity"];
            /** @description On the piston, toward the crank. */
            gas_force: components["schemas"]["Quantity"];
            /** @description Reciprocating mass times its acceleration. */
            inertia_force: components["schemas"]["Quantity"];
            /** @description Gas force, friction and weight, less the inertia force. */
            piston_effort: components["schemas"]["Quantity"];
            /** @description Along the rod, positive in compression. */
            rod_thrust: components["schemas"]["Quantity"];
            /** @description What makes the two end masses equal to the real rod. */
            correction_couple: components["schemas"]["Quantity"];
            /** @description Of the piston on its wall or slide bars, along −y. */
            side_thrust: components["schemas"]["Quantity"];
            /** @description Of the rod on the crankpin. */
            crankpin_force: components["schemas"]["Vector"];
            /** @description Magnitude of the force on the crankpin. */
            crankpin_load: components["schemas"]["Quantity"];
            /** @description The crank effort: across the crank, driving it. */
            tangential_force: components["schemas"]["Quantity"];
            /** @description Along the crank, toward its axis. */
            radial_force: components["schemas"]["Quantity"];
            /** @description Of the piston on the rod. */
            piston_pin_force: components["schemas"]["Vector"];
            /** @description Magnitude of the force at the piston pin. */
            piston_pin_load: components["schemas"]["Quantity"];
            /** @description At this position and gas force, the speed at which the piston pin's load along the stroke changes sign. */
            reversal_speed: components["schemas"]["Quantity"] | null;
            /** @description The turning moment, positive when driving. */
            torque: components["schemas"]["Quantity"];
            /** @description From the gas force. */
            gas_torque: components["schemas"]["Quantity"];
            /** @description From the piston's friction. */
            friction_torque: components["schemas"]["Quantity"];
            /** @description From the inertia force. */
            reciprocating_inertia_torque: components["schemas"]["Quantity"];
            /** @description From the correction couple. */
            correction_torque: components["schemas"]["Quantity"];
            /** @description From the inertia force and correction couple together. */
            inertia_torque: components["schemas"]["Quantity"];
            /** @description From the reciprocating mass's weight. */
            reciprocating_weight_torque: components["schemas"]["Quantity"];
            /** @description From the rotating mass's weight. */
            rotating_weight_torque: components["schemas"]["Quantity"];
            /** @description The torque less the load's. */
            accelerating_torque: components["schemas"]["Quantity"];
            /** @description Of piston and rod, as the crank feels it here. */
            equivalent_inertia: components["schemas"]["Quantity"];
            /** @description With piston and rod to accelerate too. */
            flywheel_acceleration: components["schemas"]["Quantity"] | null;
            /** @description Of the flywheel's inertia alone. */
            nominal_flywheel_acceleration: components["schemas"]["Quantity"] | null;
            /** @description The whole cycle, if it was asked for. */
            sweep: components["schemas"]["SweptCrank"] | null;
        };
        /** @description One cycle, from the given position on. */
        SliderCrankSweep: {
            /** @description Equal steps of the crank. There is one sample more. Valid: 1 to 3600. Default: one for each degree. */
            steps?: components["schemas"]["CountValue"] | null;
        };
        /** @description One cycle, from the given position on. */
        SliderCrankSweepEcho: {
            /** @description Equal steps of the crank. There is one sample more. Valid: 1 to 3600. Default: one for each degree. */
            steps?: number | null;
        };
        /** @description The load on a slider and its motion through the sweep. */
        SliderCurves: {
            /** @description Name of the joint. */
            name: string;
            /** @description Magnitude of its force. */
            load: components["schemas"]["Curve"];
            /** @description The greatest of those. */
            max_load: components["schemas"]["Quantity"];
            /** @description Its position along its line. */
            position: components["schemas"]["Curve"];
            /** @description Its velocity along its line. */
            velocity: components["schemas"]["Curve"];
            /** @description Its acceleration along its line. */
            acceleration: components["schemas"]["Curve"];
            /** @description Its greatest position less its least. */
            stroke: components["schemas"]["Quantity"];
            /** @description Time of its slower stroke over that of its faster, in a complete turn of 360°. */
            time_ratio: number | null;
        };
        /** @description What a guide exerts on the body that slides in it, and how that body moves along it. */
        SliderState: {
            /** @description Name of the joint. */
            name: string;
            /** @description The body that exerts the forces given here. */
            by: string;
            /** @description The body on which they act. */
            on: string;
            /** @description Name of the point at which they act. */
            point: string;
            /** @description Force at the point, with friction and without a driver's. */
            force: components["schemas"]["Vector"];
            /** @description Its part square to the line, positive to the left. */
            normal_force: components["schemas"]["Quantity"];
            /** @description Its part along the line. */
            friction_force: components["schemas"]["Quantity"];
            /** @description Couple that keeps the body in line. */
            couple: components["schemas"]["Quantity"];
            /** @description Distance of the point along the line, from through. */
            position: components["schemas"]["Quantity"];
            /** @description Velocity along the line, relative to the guide. */
            velocity: components["schemas"]["Quantity"];
            /** @description Acceleration along the line, likewise. */
            acceleration: components["schemas"]["Quantity"];
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        SpiralSpringAdopt: {
            /** @description Thickness of the strip. Default unit: mm. Valid: over 0 mm. */
            strip_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Width of the strip. Default unit: mm. Valid: over 0 mm. */
            strip_width?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter that the strip winds on. Default unit: mm. Valid: over 0 mm. */
            arbor_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the strip that bends. Default unit: mm. Valid: over 0 mm. */
            strip_length?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        SpiralSpringAdoptEcho: {
            /** @description Thickness of the strip. Default unit: mm. Valid: over 0 mm. */
            strip_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Width of the strip. Default unit: mm. Valid: over 0 mm. */
            strip_width?: components["schemas"]["Quantity"] | null;
            /** @description Diameter that the strip winds on. Default unit: mm. Valid: over 0 mm. */
            arbor_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Length of the strip that bends. Default unit: mm. Valid: over 0 mm. */
            strip_length?: components["schemas"]["Quantity"] | null;
        };
        /** @description The torque on a spiral spring, and how far it winds under it. */
        SpiralSpringRequest: {
            /** @description Greatest torque on the arbor. Default unit: N*m. Valid: over 0 N*m. */
            max_torque: components["schemas"]["QuantityValue"];
            /** @description Turns of the arbor wanted at max_torque. Valid: over 0 and at most 100. */
            turns: components["schemas"]["RatioValue"];
            /**
             * @description How the strip's outer end is held. A pinned end doubles the stress. Default: clamped.
             * @default clamped
             */
            outer_end?: ("clamped" | "pinned") | null;
            /**
             * @description Width of the strip over its thickness. Valid: 1 to 200. Customary: 3 to 60. Default: 12.
             * @default 12
             */
            width_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Material of the spring. Default: spring-steel.
             * @default spring-steel
             */
            material?: ("spring-steel" | "stainless-spring-steel") | null;
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Lateral over axial strain. Only a disc spring depends on it. Valid: 0 to 0.5. Default: that of the material. */
            poisson_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /** @description Yield strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            yield_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bending stress in the strip. Default unit: MPa. Valid: over 0 MPa. Default: 0.6 × yield_strength. */
            allowable_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["SpiralSpringAdopt"] | null;
        };
        /** @description The torque on a spiral spring, and how far it winds under it. */
        SpiralSpringRequestEcho: {
            /** @description Greatest torque on the arbor. Default unit: N*m. Valid: over 0 N*m. */
            max_torque: components["schemas"]["Quantity"];
            /** @description Turns of the arbor wanted at max_torque. Valid: over 0 and at most 100. */
            turns: number;
            /**
             * @description How the strip's outer end is held. A pinned end doubles the stress. Default: clamped.
             * @enum {string}
             */
            outer_end: "clamped" | "pinned";
            /** @description Width of the strip over its thickness. Valid: 1 to 200. Customary: 3 to 60. Default: 12. */
            width_ratio: number;
            /**
             * @description Material of the spring. Default: spring-steel.
             * @enum {string}
             */
            material: "spring-steel" | "stainless-spring-steel";
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Lateral over axial strain. Only a disc spring depends on it. Valid: 0 to 0.5. Default: that of the material. */
            poisson_ratio?: number | null;
            /** @description Density of the material. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /** @description Yield strength in tension. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            yield_strength?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bending stress in the strip. Default unit: MPa. Valid: over 0 MPa. Default: 0.6 × yield_strength. */
            allowable_bending_stress?: components["schemas"]["Quantity"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["SpiralSpringAdoptEcho"];
        };
        /** @description The answer of `springs/spiral`. */
        SpiralSpringResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "springs/spiral";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["SpiralSpringRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["SpiralSpringResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The strip of a spiral spring, and the room that it needs. */
        SpiralSpringResults: {
            /** @description Thickness of the strip. */
            strip_thickness: components["schemas"]["SizedQuantity"];
            /** @description Width of the strip. */
            strip_width: components["schemas"]["SizedQuantity"];
            /** @description Diameter that the strip winds on. */
            arbor_diameter: components["schemas"]["SizedQuantity"];
            /** @description Length of the strip that bends. */
            strip_length: components["schemas"]["SizedQuantity"];
            /** @description Greatest in the strip at max_torque. */
            bending_stress: components["schemas"]["Quantity"];
            /** @description Rotation of the arbor at max_torque. */
            wind_angle: components["schemas"]["Quantity"];
            /** @description Turns of the arbor at max_torque. */
            turns: number;
            /** @description Torque over rotation. */
            rate: components["schemas"]["Quantity"];
            /** @description At max_torque. */
            stored_energy: components["schemas"]["Quantity"];
            /** @description Coils when wound tight on the arbor. */
            wound_coils: number;
            /** @description Most coils with no torque, if it is not to bind; null if under 1. */
            free_coils: number | null;
            /** @description Of the smallest free spiral that does not bind before max_torque. */
            min_outer_diameter: components["schemas"]["Quantity"] | null;
            /** @description Mass of the strip. */
            mass: components["schemas"]["Quantity"];
        };
        /** @description The strength of a spring wire, which depends on its diameter. */
        SpringWire: {
            /** @description The thinnest wire that the figures are for. */
            min_diameter: components["schemas"]["Quantity"];
            /** @description The thickest wire that the figures are for. */
            max_diameter: components["schemas"]["Quantity"];
            /** @description The tensile strength is the least of these. */
            strength_laws: components["schemas"]["WireStrengthLaw"][];
            /** @description Yield strength in shear over tensile strength. */
            shear_yield_ratio: number;
            /** @description Peak shear stress of a zero-to-peak cycle that it endures, over tensile strength. */
            shear_endurance_ratio: number;
        };
        /** @description One line of the working. */
        Step: {
            /** @description The result's name, the check's id, or else the symbol. */
            id: string;
            /**
             * @description What the step finds.
             * @enum {string}
             */
            role: "intermediate" | "result" | "size" | "check";
            /** @description The same in words. */
            title: string;
            /** @description Its name in later formulas. */
            symbol: string;
            /** @description The formula, or the method in words if it has no closed form. */
            formula: string;
            /** @description The formula with the numbers put in. */
            substitution: string | null;
            /** @description The numbers put in, at full precision. */
            terms: components["schemas"]["Term"][];
            /** @description What the formula gives. */
            result: components["schemas"]["Quantity"];
            /** @description Of a size: the value that later steps use. */
            adopted: components["schemas"]["Quantity"] | null;
            /** @description Of a check: what the result is held against. */
            limit: components["schemas"]["Quantity"] | null;
        };
        /** @description A nominal stress over one cycle. */
        StressCycle: {
            /** @description Greatest value, with its sign. Tension is positive. Default unit: MPa. */
            max: components["schemas"]["QuantityValue"];
            /** @description Least value, with its sign. Equal to max for a steady one. Default unit: MPa. Default: −max. */
            min?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A nominal stress over one cycle. */
        StressCycleEcho: {
            /** @description Greatest value, with its sign. Tension is positive. Default unit: MPa. */
            max: components["schemas"]["Quantity"];
            /** @description Least value, with its sign. Equal to max for a steady one. Default unit: MPa. Default: −max. */
            min?: components["schemas"]["Quantity"] | null;
        };
        /** @description Evenly spaced values, written as the field takes them. Give step or count. */
        StudyRange: {
            /** @description The first value. */
            start: number | string | components["schemas"]["Quantity"];
            /** @description The last value, which a step never passes. */
            stop: number | string | components["schemas"]["Quantity"];
            /** @description The distance between values. */
            step?: (number | string | components["schemas"]["Quantity"]) | null;
            /** @description How many values, both ends included. Valid: 2 to 10000. */
            count?: components["schemas"]["CountValue"] | null;
        };
        /** @description A procedure, what stays the same, what varies, and what is wanted of each combination. */
        StudyRequest: {
            /**
             * @description The procedure to run.
             * @enum {string}
             */
            procedure: "engine/cylinder" | "engine/piston" | "engine/connecting-rod" | "engine/centre-crankshaft" | "engine/side-crankshaft" | "engine/cycle" | "engine/balance" | "engine/intake-resonator" | "engine/crankshaft-fatigue" | "engine/torsional-vibration" | "engine/journal-bearing" | "engine/design" | "flywheel/turning-moment" | "flywheel/design" | "flywheel/energy" | "flywheel/press" | "springs/compression" | "springs/extension" | "springs/conical" | "springs/leaf" | "springs/disc" | "springs/spiral" | "valve-train/valve" | "valve-train/rocker-arm" | "valve-train/cam" | "valve-train/assembly" | "mechanisms/slider-crank" | "mechanisms/equivalent-masses" | "mechanisms/four-bar" | "mechanisms/linkage" | "mechanisms/equilibrium" | "gears/train" | "gears/gearbox" | "strength/column" | "strength/fatigue" | "strength/fit";
            /** @description The request that the varied fields are set in. */
            inputs?: {
                [key: string]: unknown;
            } | null;
            /** @description The values of each field, by its dotted name. The last field varies fastest. */
            vary: {
                [key: string]: unknown[] | components["schemas"]["StudyRange"];
            };
            /** @description The results to list, by their dotted names. Without it, every single value. */
            select?: string[] | null;
            /** @description The result, or else the varied field, that is least in the best row. */
            minimise?: string | null;
            /** @description The same, for the greatest. */
            maximise?: string | null;
        };
        /** @description The table of a study. */
        StudyResponse: {
            /** @description The procedure that answered. */
            procedure: string;
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description How many rows there are. */
            count: number;
            /** @description How many of them are `pass` or `warn`. */
            passed: number;
            /** @description The first of the best rows that pass; null without one or a goal. */
            best: components["schemas"]["StudyRow"] | null;
            /** @description The best row as a request of the procedure. */
            best_request: {
                [key: string]: unknown;
            } | null;
            /** @description Every combination, in order. */
            rows: components["schemas"]["StudyRow"][];
        };
        /** @description One combination of a study. */
        StudyRow: {
            /** @description Its place among the rows, from 0. */
            index: number;
            /** @description The value of each varied field. */
            inputs: {
                [key: string]: unknown;
            };
            /**
             * @description As a response has it, or `error` if the combination is refused.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail" | "error";
            /** @description The check with the highest utilisation. */
            governing_check: string | null;
            /** @description That of that check. */
            utilisation: number | null;
            /** @description The selected results, by name. */
            results: {
                [key: string]: components["schemas"]["Quantity"] | number | string | boolean | null;
            };
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description Why it is refused, if it is. */
            errors: components["schemas"]["FieldError"][];
        };
        /** @description What one support does to the body. */
        SupportReaction: {
            /** @description The support's name. */
            name: string;
            /** @description Of a pin or a line, friction included. */
            force: components["schemas"]["Vector"] | null;
            /** @description Of a line, signed, along its angle. */
            normal_force: components["schemas"]["Quantity"] | null;
            /** @description Of a line: the size of its friction. */
            friction_force: components["schemas"]["Quantity"] | null;
            /** @description Of a couple, counter-clockwise. */
            torque: components["schemas"]["Quantity"] | null;
        };
        /** @description One cycle. Extremes are signed, and like the means are taken over the samples. */
        SweptCrank: {
            /** @description From the line of stroke. */
            crank_angle: components["schemas"]["Curve"];
            /** @description From top dead centre. */
            piston_displacement: components["schemas"]["Curve"];
            /** @description Toward the crank. */
            piston_velocity: components["schemas"]["Curve"];
            /** @description Toward the crank. */
            piston_acceleration: components["schemas"]["Curve"];
            /** @description Between the rod and the line of stroke. */
            rod_angle: components["schemas"]["Curve"];
            /** @description Positive as the rod angle grows. */
            rod_angular_velocity: components["schemas"]["Curve"];
            /** @description In the same sense. */
            rod_angular_acceleration: components["schemas"]["Curve"];
            /** @description On the piston, toward the crank. */
            gas_force: components["schemas"]["Curve"];
            /** @description Reciprocating mass times its acceleration. */
            inertia_force: components["schemas"]["Curve"];
            /** @description Gas force, friction and weight, less the inertia force. */
            piston_effort: components["schemas"]["Curve"];
            /** @description Along the rod, positive in compression. */
            rod_thrust: components["schemas"]["Curve"];
            /** @description Of the piston on its wall or slide bars, along −y. */
            side_thrust: components["schemas"]["Curve"];
            /** @description The crank effort: across the crank, driving it. */
            tangential_force: components["schemas"]["Curve"];
            /** @description Along the crank, toward its axis. */
            radial_force: components["schemas"]["Curve"];
            /** @description Magnitude of the force at the piston pin. */
            piston_pin_load: components["schemas"]["Curve"];
            /** @description Magnitude of the force on the crankpin. */
            crankpin_load: components["schemas"]["Curve"];
            /** @description What makes the two end masses equal to the real rod. */
            correction_couple: components["schemas"]["Curve"];
            /** @description The turning moment, positive when driving. */
            torque: components["schemas"]["Curve"];
            /** @description From the gas force. */
            gas_torque: components["schemas"]["Curve"];
            /** @description From the piston's friction. */
            friction_torque: components["schemas"]["Curve"];
            /** @description From the inertia force. */
            reciprocating_inertia_torque: components["schemas"]["Curve"];
            /** @description From the correction couple. */
            correction_torque: components["schemas"]["Curve"];
            /** @description From the inertia force and correction couple together. */
            inertia_torque: components["schemas"]["Curve"];
            /** @description From the reciprocating mass's weight. */
            reciprocating_weight_torque: components["schemas"]["Curve"];
            /** @description From the rotating mass's weight. */
            rotating_weight_torque: components["schemas"]["Curve"];
            /** @description Mean of the torque, by the trapezoid rule. */
            mean_torque: components["schemas"]["Quantity"];
            /** @description Done on the crank in one cycle. */
            work: components["schemas"]["Quantity"];
            /** @description Mean torque times speed. */
            mean_power: components["schemas"]["Quantity"];
            /** @description Greatest torque. */
            max_torque: components["schemas"]["Quantity"];
            /** @description Least torque. */
            min_torque: components["schemas"]["Quantity"];
            /** @description Greatest rod thrust. */
            max_rod_thrust: components["schemas"]["Quantity"];
            /** @description Least rod thrust; negative is tension. */
            min_rod_thrust: components["schemas"]["Quantity"];
            /** @description Greatest side thrust. */
            max_side_thrust: components["schemas"]["Quantity"];
            /** @description Least side thrust. */
            min_side_thrust: components["schemas"]["Quantity"];
            /** @description Greatest load at the piston pin. */
            max_piston_pin_load: components["schemas"]["Quantity"];
            /** @description Greatest load on the crankpin. */
            max_crankpin_load: components["schemas"]["Quantity"];
        };
        /** @description The rod hung on a knife edge at one end, and timed as a pendulum. */
        SwingTest: {
            /** @description For all the swings together. Default unit: s. Valid: over 0 and at most 1e+12 s. */
            time: components["schemas"]["QuantityValue"];
            /**
             * @description Full swings, there and back, in that time. Valid: over 0 and at most 1e+12. Default: 1.
             * @default 1
             */
            oscillations?: components["schemas"]["CountValue"] | null;
            /**
             * @description How far the knife edge is outboard of the bearing's centre: half the bore, if the rod hangs in it. Default unit: mm. Valid: 0 to 1000000 mm. Default: 0 mm.
             * @default 0
             */
            pivot_offset?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description The rod hung on a knife edge at one end, and timed as a pendulum. */
        SwingTestEcho: {
            /** @description For all the swings together. Default unit: s. Valid: over 0 and at most 1e+12 s. */
            time: components["schemas"]["Quantity"];
            /** @description Full swings, there and back, in that time. Valid: over 0 and at most 1e+12. Default: 1. */
            oscillations: number;
            /** @description How far the knife edge is outboard of the bearing's centre: half the bore, if the rod hangs in it. Default unit: mm. Valid: 0 to 1000000 mm. Default: 0 mm. */
            pivot_offset: components["schemas"]["Quantity"];
        };
        /** @description The answers of a table, as a batch has them. */
        TableResponse: {
            /** @description The heading of each column. */
            header: string[];
            /** @description The row of each item. */
            rows: components["schemas"]["TableRow"][];
            /** @description Doubts about the table. */
            warnings: components["schemas"]["Caution"][];
            /** @description An answer for each, in order. */
            items: components["schemas"]["BatchAnswer"][];
        };
        /** @description A row of a table, as it was sent. */
        TableRow: {
            /** @description Its number in the file, from 1. */
            number: number;
            /** @description Its cells, in the order of the header. */
            cells: string[];
        };
        /** @description A number put into a formula. */
        Term: {
            /** @description Its name in the formula. */
            symbol: string;
            /** @description The number. */
            value: number;
            /** @description The unit; empty for a plain number. */
            unit: string;
        };
        /** @description A torque over one cycle. */
        TorqueCycle: {
            /** @description Greatest value, with its sign. Tension is positive. Default unit: N*m. */
            max: components["schemas"]["QuantityValue"];
            /** @description Least value, with its sign. Equal to max for a steady one. Default unit: N*m. Default: −max. */
            min?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A torque over one cycle. */
        TorqueCycleEcho: {
            /** @description Greatest value, with its sign. Tension is positive. Default unit: N*m. */
            max: components["schemas"]["Quantity"];
            /** @description Least value, with its sign. Equal to max for a steady one. Default unit: N*m. Default: −max. */
            min?: components["schemas"]["Quantity"] | null;
        };
        TorsionalDamper: components["schemas"]["ViscousDamper"] | components["schemas"]["TunedDamper"];
        /** @description One inertia of the line. Behind a gear, multiply its inertia and damping by the square of its speed over the crank's. */
        TorsionalMass: {
            /** @description About the shaft. A throw's includes (rotating mass + half the reciprocating mass) × crank radius². A fixed end is a very large inertia. Default unit: kg*m^2. Valid: 1e-09 to 1000000000 kg*m^2. */
            moment_of_inertia: components["schemas"]["QuantityValue"];
            /**
             * @description Viscous damping to the frame. Default unit: N*m*s/rad. Valid: 0 to 1000000000 N*m*s/rad. Default: 0 N*m*s/rad.
             * @default 0
             */
            damping?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Numbers of the cylinders that drive it. Default: [].
             * @default []
             */
            cylinders?: components["schemas"]["CountValue"][] | null;
        };
        /** @description One inertia of the line. Behind a gear, multiply its inertia and damping by the square of its speed over the crank's. */
        TorsionalMassEcho: {
            /** @description About the shaft. A throw's includes (rotating mass + half the reciprocating mass) × crank radius². A fixed end is a very large inertia. Default unit: kg*m^2. Valid: 1e-09 to 1000000000 kg*m^2. */
            moment_of_inertia: components["schemas"]["Quantity"];
            /** @description Viscous damping to the frame. Default unit: N*m*s/rad. Valid: 0 to 1000000000 N*m*s/rad. Default: 0 N*m*s/rad. */
            damping: components["schemas"]["Quantity"];
            /** @description Numbers of the cylinders that drive it. Default: []. */
            cylinders: number[];
        };
        /** @description A way in which the undamped line vibrates by itself. */
        TorsionalMode: {
            /** @description Its place by frequency, from 1. */
            number: number;
            /** @description Its natural frequency. */
            frequency: components["schemas"]["Quantity"];
            /** @description Amplitude of each of the masses, the largest being 1 or −1. */
            shape: number[];
        };
        /** @description A massless shaft or coupling, from one mass to the next. Behind a gear, multiply its stiffness by the square of its speed over the crank's; its torque is then referred to the crank. */
        TorsionalShaft: {
            /** @description Torque per twist. Give this or length. Default unit: N*m/rad. Valid: 0.001 to 1e+13 N*m/rad. */
            torsional_stiffness?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of a plain shaft, which then needs outer_diameter. Default unit: mm. Valid: 0.1 to 1000000 mm. */
            length?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter at which the stress is found: for a throw, the crankpin's. Default unit: mm. Valid: 0.1 to 5000 mm. */
            outer_diameter?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Bore of a hollow shaft. Default unit: mm. Valid: 0 to 5000 mm. Default: 0 mm.
             * @default 0
             */
            inner_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Its own loss factor, as for a rubber coupling. Valid: 0.001 to 2. Default: the request's loss_factor. */
            loss_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable vibratory torque, as for a coupling. Default unit: N*m. Valid: 1e-06 to 1000000000 N*m. */
            allowable_torque?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A massless shaft or coupling, from one mass to the next. Behind a gear, multiply its stiffness by the square of its speed over the crank's; its torque is then referred to the crank. */
        TorsionalShaftEcho: {
            /** @description Torque per twist. Give this or length. Default unit: N*m/rad. Valid: 0.001 to 1e+13 N*m/rad. */
            torsional_stiffness?: components["schemas"]["Quantity"] | null;
            /** @description Length of a plain shaft, which then needs outer_diameter. Default unit: mm. Valid: 0.1 to 1000000 mm. */
            length?: components["schemas"]["Quantity"] | null;
            /** @description Diameter at which the stress is found: for a throw, the crankpin's. Default unit: mm. Valid: 0.1 to 5000 mm. */
            outer_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Bore of a hollow shaft. Default unit: mm. Valid: 0 to 5000 mm. Default: 0 mm. */
            inner_diameter: components["schemas"]["Quantity"];
            /** @description Its own loss factor, as for a rubber coupling. Valid: 0.001 to 2. Default: the request's loss_factor. */
            loss_factor?: number | null;
            /** @description Allowable vibratory torque, as for a coupling. Default unit: N*m. Valid: 1e-06 to 1000000000 N*m. */
            allowable_torque?: components["schemas"]["Quantity"] | null;
        };
        /** @description The response through the range of speed. */
        TorsionalVibrationCurves: {
            /** @description Speed of the crank. */
            speed: components["schemas"]["Curve"];
            /** @description Half the range of the first mass's angle. */
            free_end_amplitude: components["schemas"]["Curve"];
            /** @description Half the range of the torque, shaft by shaft. */
            shaft_torques: components["schemas"]["Curve"][];
            /** @description Each harmonic by itself. */
            orders: components["schemas"]["OrderCurve"][];
        };
        /** @description A line of inertias and shafts, free at both ends. Alone it gives the modes; max_speed adds the critical speeds, and torque_harmonics the response. */
        TorsionalVibrationRequest: {
            /** @description The inertias, from the crank's free end. */
            masses: components["schemas"]["TorsionalMass"][];
            /** @description What joins each mass to the next: one fewer than the masses. */
            shafts: components["schemas"]["TorsionalShaft"][];
            /**
             * @description Damping in the shafts: one over the magnifier at resonance, or twice the damping ratio. Valid: 0.001 to 2. Customary: 0.01 to 0.1. Default: 0.035.
             * @default 0.035
             */
            loss_factor?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Modulus of the shafts that are given by length. Default unit: MPa. Valid: 1 to 1000000 MPa. Default: 80000 MPa.
             * @default 80000
             */
            shear_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description A ring on the first mass. */
            damper?: components["schemas"]["TorsionalDamper"] | null;
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @default 4
             */
            strokes_per_cycle?: (2 | 4) | null;
            /** @description Cylinder numbers in the order in which they fire, at equal intervals. */
            firing_order?: components["schemas"]["CountValue"][] | null;
            /** @description Instead of an order, the crank's turn from cylinder 1's firing to each cylinder's, by number, as `engine/cycle` gives them. Default unit: deg. */
            firing_angles?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"]) | null;
            /** @description Highest running speed. Default unit: rpm. Valid: 1 to 100000 rpm. */
            max_speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Lowest running speed. Default unit: rpm. Valid: 0.1 to 100000 rpm. Default: max_speed / 5. */
            min_speed?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Highest order whose critical speeds are listed, besides those of torque_harmonics. Valid: 1 to 24. Default: 12.
             * @default 12
             */
            max_order?: components["schemas"]["RatioValue"] | null;
            /** @description The torque of one cylinder, by rising order, as `engine/cycle` gives it for the layout `single`. Every cylinder fires alike. */
            torque_harmonics?: components["schemas"]["ExcitingHarmonic"][] | null;
            /** @description Makes the harmonics follow the speed. Without it they are the same at every speed. */
            inertia_torque?: components["schemas"]["InertiaTorque"] | null;
            /**
             * @description Allowable vibratory shear stress, nominal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 40 MPa.
             * @default 40
             */
            allowable_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable amplitude of the free end. Default unit: deg. Valid: 0.0001 to 90 deg. */
            allowable_amplitude?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Samples in each curve, ends included. Valid: 2 to 1001. Default: 101.
             * @default 101
             */
            curve_points?: components["schemas"]["CountValue"] | null;
        };
        /** @description A line of inertias and shafts, free at both ends. Alone it gives the modes; max_speed adds the critical speeds, and torque_harmonics the response. */
        TorsionalVibrationRequestEcho: {
            /** @description The inertias, from the crank's free end. */
            masses: components["schemas"]["TorsionalMassEcho"][];
            /** @description What joins each mass to the next: one fewer than the masses. */
            shafts: components["schemas"]["TorsionalShaftEcho"][];
            /** @description Damping in the shafts: one over the magnifier at resonance, or twice the damping ratio. Valid: 0.001 to 2. Customary: 0.01 to 0.1. Default: 0.035. */
            loss_factor: number;
            /** @description Modulus of the shafts that are given by length. Default unit: MPa. Valid: 1 to 1000000 MPa. Default: 80000 MPa. */
            shear_modulus: components["schemas"]["Quantity"];
            /** @description A ring on the first mass. */
            damper?: (components["schemas"]["ViscousDamperEcho"] | components["schemas"]["TunedDamperEcho"]) | null;
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @enum {integer}
             */
            strokes_per_cycle: 2 | 4;
            /** @description Cylinder numbers in the order in which they fire, at equal intervals. */
            firing_order?: number[] | null;
            /** @description Instead of an order, the crank's turn from cylinder 1's firing to each cylinder's, by number, as `engine/cycle` gives them. Default unit: deg. */
            firing_angles?: components["schemas"]["Curve"] | null;
            /** @description Highest running speed. Default unit: rpm. Valid: 1 to 100000 rpm. */
            max_speed?: components["schemas"]["Quantity"] | null;
            /** @description Lowest running speed. Default unit: rpm. Valid: 0.1 to 100000 rpm. Default: max_speed / 5. */
            min_speed?: components["schemas"]["Quantity"] | null;
            /** @description Highest order whose critical speeds are listed, besides those of torque_harmonics. Valid: 1 to 24. Default: 12. */
            max_order: number;
            /** @description The torque of one cylinder, by rising order, as `engine/cycle` gives it for the layout `single`. Every cylinder fires alike. */
            torque_harmonics?: components["schemas"]["ExcitingHarmonicEcho"][] | null;
            /** @description Makes the harmonics follow the speed. Without it they are the same at every speed. */
            inertia_torque?: components["schemas"]["InertiaTorqueEcho"] | null;
            /** @description Allowable vibratory shear stress, nominal. Default unit: MPa. Valid: 1 to 3000 MPa. Default: 40 MPa. */
            allowable_shear_stress: components["schemas"]["Quantity"];
            /** @description Allowable amplitude of the free end. Default unit: deg. Valid: 0.0001 to 90 deg. */
            allowable_amplitude?: components["schemas"]["Quantity"] | null;
            /** @description Samples in each curve, ends included. Valid: 2 to 1001. Default: 101. */
            curve_points: number;
        };
        /** @description The answer of `engine/torsional-vibration`. */
        TorsionalVibrationResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "engine/torsional-vibration";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["TorsionalVibrationRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["TorsionalVibrationResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description A line's modes; with max_speed, its critical speeds; with harmonics, its response. */
        TorsionalVibrationResults: {
            /** @description When each cylinder fires, by its number. */
            firing_angles: components["schemas"]["Curve"] | null;
            /** @description That of the lowest mode. */
            natural_frequency: components["schemas"]["Quantity"];
            /** @description The lowest modes, ten at most. */
            modes: components["schemas"]["TorsionalMode"][];
            /** @description The orders, rising. */
            campbell: components["schemas"]["CampbellLine"][] | null;
            /** @description Those within the range of speed, by mode and then by order. */
            critical_speeds: components["schemas"]["CriticalSpeed"][] | null;
            /** @description Each shaft, from the free end. */
            shafts: components["schemas"]["ShaftVibration"][];
            /** @description Greatest half range of torque, in any shaft at any speed. */
            vibratory_torque: components["schemas"]["Quantity"] | null;
            /** @description Greatest nominal shear stress from that swing of torque. */
            vibratory_stress: components["schemas"]["Quantity"] | null;
            /** @description Greatest half range of the first mass's angle. It includes the speed fluctuation of the whole line, which governs at low speed. */
            free_end_amplitude: components["schemas"]["Quantity"] | null;
            /** @description The speed at which the free end swings most. */
            free_end_amplitude_speed: components["schemas"]["Quantity"] | null;
            /** @description Greatest power that the damper turns into heat. */
            damper_power: components["schemas"]["Quantity"] | null;
            /** @description Plot data, if there are harmonics. */
            curves: components["schemas"]["TorsionalVibrationCurves"] | null;
        };
        /** @description A gear, fixed to a member: a rigid body that turns. One planet stands for all its copies. */
        TrainGear: {
            /** @description A name that no other gear has. */
            name: string;
            /** @description Number of teeth, or the starts of a worm. Valid: 1 to 10000. */
            teeth: components["schemas"]["CountValue"];
            /** @description The body that it is fixed to. Gears on one shaft name the same member. Default: the gear's name. */
            member?: string | null;
        };
        /** @description A gear, fixed to a member: a rigid body that turns. One planet stands for all its copies. */
        TrainGearEcho: {
            /** @description A name that no other gear has. */
            name: string;
            /** @description Number of teeth, or the starts of a worm. Valid: 1 to 10000. */
            teeth: number;
            /** @description The body that it is fixed to. Gears on one shaft name the same member. Default: the gear's name. */
            member?: string | null;
        };
        /** @description How one member turns, and what acts on it from outside the train. */
        TrainMemberResults: {
            /** @description The member. */
            name: string;
            /** @description Its speed, with its sign. */
            speed: components["schemas"]["Quantity"];
            /** @description `frame`, or the carrier on which a bevel planet spins. */
            relative_to: string;
            /** @description Torque applied to it from outside. */
            torque: components["schemas"]["Quantity"] | null;
            /** @description Power into the train through it; negative is out. */
            power: components["schemas"]["Quantity"] | null;
        };
        /** @description Two gears that drive each other. */
        TrainMesh: {
            /** @description Their names. A bevel mesh on a carrier lists the central wheel first, then the planet. */
            gears: string[];
            /**
             * @description A worm counts as `bevel`, and a toothed belt as `chain`. Default: external.
             * @default external
             */
            kind?: ("external" | "internal" | "bevel" | "chain") | null;
            /** @description For `bevel` only, and required there: whether the two speeds relative to the carrier have the same sign. */
            sense?: ("same" | "opposite") | null;
            /**
             * @description The member that holds both axes. Default: frame.
             * @default frame
             */
            carrier?: string | null;
            /** @description Transverse module. Default unit: mm. Valid: over 0 and at most 100 mm. */
            module?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Two gears that drive each other. */
        TrainMeshEcho: {
            /** @description Their names. A bevel mesh on a carrier lists the central wheel first, then the planet. */
            gears: string[];
            /**
             * @description A worm counts as `bevel`, and a toothed belt as `chain`. Default: external.
             * @enum {string}
             */
            kind: "external" | "internal" | "bevel" | "chain";
            /** @description For `bevel` only, and required there: whether the two speeds relative to the carrier have the same sign. */
            sense?: ("same" | "opposite") | null;
            /** @description The member that holds both axes. Default: frame. */
            carrier: string;
            /** @description Transverse module. Default unit: mm. Valid: over 0 and at most 100 mm. */
            module?: components["schemas"]["Quantity"] | null;
        };
        /** @description How fast the teeth of one mesh engage. */
        TrainMeshResults: {
            /** @description The two gears. */
            gears: string[];
            /** @description Teeth that engage in a second. */
            mesh_frequency: components["schemas"]["Quantity"];
            /** @description Speed of the pitch line on the carrier. */
            pitch_line_velocity: components["schemas"]["Quantity"] | null;
            /** @description Of an external or internal pair without profile shift. */
            centre_distance: components["schemas"]["Quantity"] | null;
        };
        /** @description A train and what drives it. All parallel axes share one positive direction. */
        TrainRequest: {
            /** @description The gears. Naming a member declares it. */
            gears: components["schemas"]["TrainGear"][];
            /** @description Which gears drive each other. */
            meshes: components["schemas"]["TrainMesh"][];
            /** @description Known speeds, with their signs, by member. Default unit: rpm. */
            speeds: {
                [key: string]: components["schemas"]["QuantityValue"];
            };
            /**
             * @description Members held at rest. Default: [].
             * @default []
             */
            locked?: string[] | null;
            /**
             * @description Pairs of members clutched together. Default: [].
             * @default []
             */
            coupled?: string[][] | null;
            /** @description The member that drives. */
            input?: string | null;
            /** @description The member that takes the load. Needs `input`. */
            output?: string | null;
            /** @description Size of the torque on `input`. Needs `output`. Default unit: N*m. Valid: over 0 N*m. */
            input_torque?: components["schemas"]["QuantityValue"] | null;
            /** @description Power into `input`, in place of the torque. Default unit: kW. Valid: over 0 kW. */
            input_power?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A train and what drives it. All parallel axes share one positive direction. */
        TrainRequestEcho: {
            /** @description The gears. Naming a member declares it. */
            gears: components["schemas"]["TrainGearEcho"][];
            /** @description Which gears drive each other. */
            meshes: components["schemas"]["TrainMeshEcho"][];
            /** @description Known speeds, with their signs, by member. Default unit: rpm. */
            speeds: {
                [key: string]: components["schemas"]["Quantity"];
            };
            /** @description Members held at rest. Default: []. */
            locked: string[];
            /** @description Pairs of members clutched together. Default: []. */
            coupled: string[][];
            /** @description The member that drives. */
            input?: string | null;
            /** @description The member that takes the load. Needs `input`. */
            output?: string | null;
            /** @description Size of the torque on `input`. Needs `output`. Default unit: N*m. Valid: over 0 N*m. */
            input_torque?: components["schemas"]["Quantity"] | null;
            /** @description Power into `input`, in place of the torque. Default unit: kW. Valid: over 0 kW. */
            input_power?: components["schemas"]["Quantity"] | null;
        };
        /** @description The answer of `gears/train`. */
        TrainResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "gears/train";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["TrainRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["TrainResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description Speeds and torques. What needs a field that was not given, or divides by 0, is null. */
        TrainResults: {
            /** @description Speeds and locks that it takes to settle the motion. */
            degrees_of_freedom: number;
            /** @description The gears' members, then any further carriers. */
            members: components["schemas"]["TrainMemberResults"][];
            /** @description The meshes, in the order of the request. */
            meshes: components["schemas"]["TrainMeshResults"][];
            /** @description Speed of the output. */
            output_speed: components["schemas"]["Quantity"] | null;
            /** @description Input over output speed; negative reverses. */
            ratio: number | null;
            /** @description Output over input speed. */
            train_value: number | null;
            /** @description Torque on the input, with the sign of its speed. */
            input_torque: components["schemas"]["Quantity"] | null;
            /** @description The load's torque on the output, against its rotation when it takes power. */
            output_torque: components["schemas"]["Quantity"] | null;
            /** @description What the casing supplies through brakes and bearings. Null with a bevel mesh on the frame, as the axes then differ. */
            holding_torque: components["schemas"]["Quantity"] | null;
        };
        /** @description A ring held to the first mass by rubber or by springs. */
        TunedDamper: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "tuned";
            /** @description Inertia of the ring alone. Its hub is part of the first mass. Default unit: kg*m^2. Valid: 1e-09 to 1000000000 kg*m^2. */
            moment_of_inertia: components["schemas"]["QuantityValue"];
            /** @description Torque per twist between ring and hub. Default unit: N*m/rad. Valid: 0.001 to 1e+13 N*m/rad. */
            torsional_stiffness: components["schemas"]["QuantityValue"];
            /**
             * @description Loss factor of the spring. Valid: 0.001 to 2. Default: 0.2.
             * @default 0.2
             */
            loss_factor?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Viscous damping between ring and hub. Default unit: N*m*s/rad. Valid: 0 to 1000000000 N*m*s/rad. Default: 0 N*m*s/rad.
             * @default 0
             */
            damping?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description A ring held to the first mass by rubber or by springs. */
        TunedDamperEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "tuned";
            /** @description Inertia of the ring alone. Its hub is part of the first mass. Default unit: kg*m^2. Valid: 1e-09 to 1000000000 kg*m^2. */
            moment_of_inertia: components["schemas"]["Quantity"];
            /** @description Torque per twist between ring and hub. Default unit: N*m/rad. Valid: 0.001 to 1e+13 N*m/rad. */
            torsional_stiffness: components["schemas"]["Quantity"];
            /** @description Loss factor of the spring. Valid: 0.001 to 2. Default: 0.2. */
            loss_factor: number;
            /** @description Viscous damping between ring and hub. Default unit: N*m*s/rad. Valid: 0 to 1000000000 N*m*s/rad. Default: 0 N*m*s/rad. */
            damping: components["schemas"]["Quantity"];
        };
        /** @description One cycle at even steps. At a step in the torque, the value is that just after it. */
        TurningMomentCurves: {
            /** @description Crank angle. */
            angle: components["schemas"]["Curve"];
            /** @description Driving torque of all the cylinders. */
            torque: components["schemas"]["Curve"];
            /** @description Resisting torque, brought to the drive's mean. */
            load: components["schemas"]["Curve"];
            /** @description Energy stored since the angle 0. */
            energy: components["schemas"]["Curve"];
            /** @description Speed of the flywheel. */
            speed: components["schemas"]["Curve"];
        };
        TurningMomentDiagram: components["schemas"]["AreasDiagram"] | components["schemas"]["CoefficientDiagram"] | components["schemas"]["EnergyDiagram"] | components["schemas"]["HarmonicDiagram"] | components["schemas"]["PointsDiagram"] | components["schemas"]["FourStrokeDiagram"];
        /** @description A duty, with a flywheel to try on it or a limit to find one for. */
        TurningMomentRequest: {
            /** @description Mean speed, halfway between the extremes. Default unit: rpm. Valid: over 0 rpm. */
            speed: components["schemas"]["QuantityValue"];
            /** @description The driving torque. Without it, the drive is steady at the load's mean. */
            diagram?: components["schemas"]["TurningMomentDiagram"] | null;
            /** @description The resisting torque, positive when it resists. Without it, the load is steady at the drive's mean. */
            load?: components["schemas"]["LoadDiagram"] | null;
            /** @description Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration. Default unit: kg*m^2. Valid: over 0 kg*m^2. */
            moment_of_inertia?: components["schemas"]["QuantityValue"] | null;
            /** @description Mass of the flywheel. Default unit: kg. Valid: over 0 kg. */
            mass?: components["schemas"]["QuantityValue"] | null;
            /** @description Radius at which the whole mass would have the same inertia. Default unit: mm. Valid: over 0 mm. */
            radius_of_gyration?: components["schemas"]["QuantityValue"] | null;
            /** @description Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take 0.003 to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle 0.03 to 0.1, presses and crushers 0.1 to 0.2. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.02, unless the inertia is known. */
            speed_fluctuation?: components["schemas"]["RatioValue"] | null;
            /** @description An angle at which to report the acceleration, if the duty is a curve. Default unit: deg. */
            crank_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Samples in each curve, ends included. No other result depends on it. Valid: 2 to 7201. Default: 361.
             * @default 361
             */
            curve_points?: components["schemas"]["CountValue"] | null;
        };
        /** @description A duty, with a flywheel to try on it or a limit to find one for. */
        TurningMomentRequestEcho: {
            /** @description Mean speed, halfway between the extremes. Default unit: rpm. Valid: over 0 rpm. */
            speed: components["schemas"]["Quantity"];
            /** @description The driving torque. Without it, the drive is steady at the load's mean. */
            diagram?: (components["schemas"]["AreasDiagramEcho"] | components["schemas"]["CoefficientDiagramEcho"] | components["schemas"]["EnergyDiagramEcho"] | components["schemas"]["HarmonicDiagramEcho"] | components["schemas"]["PointsDiagramEcho"] | components["schemas"]["FourStrokeDiagramEcho"]) | null;
            /** @description The resisting torque, positive when it resists. Without it, the load is steady at the drive's mean. */
            load?: (components["schemas"]["HarmonicDiagramEcho"] | components["schemas"]["PointsDiagramEcho"]) | null;
            /** @description Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration. Default unit: kg*m^2. Valid: over 0 kg*m^2. */
            moment_of_inertia?: components["schemas"]["Quantity"] | null;
            /** @description Mass of the flywheel. Default unit: kg. Valid: over 0 kg. */
            mass?: components["schemas"]["Quantity"] | null;
            /** @description Radius at which the whole mass would have the same inertia. Default unit: mm. Valid: over 0 mm. */
            radius_of_gyration?: components["schemas"]["Quantity"] | null;
            /** @description Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take 0.003 to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle 0.03 to 0.1, presses and crushers 0.1 to 0.2. Valid: over 0 and at most 1. Customary: 0.002 to 0.2. Default: 0.02, unless the inertia is known. */
            speed_fluctuation?: number | null;
            /** @description An angle at which to report the acceleration, if the duty is a curve. Default unit: deg. */
            crank_angle?: components["schemas"]["Quantity"] | null;
            /** @description Samples in each curve, ends included. No other result depends on it. Valid: 2 to 7201. Default: 361. */
            curve_points: number;
        };
        /** @description The answer of `flywheel/turning-moment`. */
        TurningMomentResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "flywheel/turning-moment";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["TurningMomentRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["TurningMomentResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description How a flywheel runs under its duty. Angles, accelerations and curves need a curve. */
        TurningMomentResults: {
            /** @description Greatest less least stored energy in a cycle. */
            energy_fluctuation: components["schemas"]["Quantity"];
            /** @description Mean driving torque. */
            mean_torque: components["schemas"]["Quantity"] | null;
            /** @description Mean driving power. */
            power: components["schemas"]["Quantity"] | null;
            /** @description Angle after which the duty repeats. */
            cycle_angle: components["schemas"]["Quantity"] | null;
            /** @description Work of the drive in a cycle. */
            work_per_cycle: components["schemas"]["Quantity"] | null;
            /** @description Energy fluctuation over the work of a cycle, if that is positive. */
            energy_coefficient: number | null;
            /** @description Inertia of the flywheel. */
            moment_of_inertia: components["schemas"]["Quantity"];
            /** @description Mass, if it or the radius was given. */
            mass: components["schemas"]["Quantity"] | null;
            /** @description Radius of gyration, if it or the mass was given. */
            radius_of_gyration: components["schemas"]["Quantity"] | null;
            /** @description Inertia that just meets the limit, if there is one. */
            required_inertia: components["schemas"]["Quantity"] | null;
            /** @description Swing of speed, (max − min)/mean. */
            speed_fluctuation: number;
            /** @description The reciprocal of the speed fluctuation. */
            steadiness: number;
            /** @description Highest speed in a cycle. */
            max_speed: components["schemas"]["Quantity"];
            /** @description Lowest speed in a cycle. */
            min_speed: components["schemas"]["Quantity"];
            /** @description Energy stored at the mean speed. */
            kinetic_energy: components["schemas"]["Quantity"];
            /** @description Energy stored before each of the areas. */
            energy_levels: components["schemas"]["Curve"] | null;
            /** @description The first highest of the energy levels, from 0. */
            max_speed_index: number | null;
            /** @description The first lowest of the energy levels, from 0. */
            min_speed_index: number | null;
            /** @description Highest driving torque. */
            max_torque: components["schemas"]["Quantity"] | null;
            /** @description Lowest driving torque. */
            min_torque: components["schemas"]["Quantity"] | null;
            /** @description First angle of the highest speed. */
            max_speed_angle: components["schemas"]["Quantity"] | null;
            /** @description First angle of the lowest speed. */
            min_speed_angle: components["schemas"]["Quantity"] | null;
            /** @description Greatest acceleration. */
            max_acceleration: components["schemas"]["Quantity"] | null;
            /** @description First angle of the greatest acceleration. */
            max_acceleration_angle: components["schemas"]["Quantity"] | null;
            /** @description Greatest retardation, as a negative acceleration. */
            min_acceleration: components["schemas"]["Quantity"] | null;
            /** @description First angle of the greatest retardation. */
            min_acceleration_angle: components["schemas"]["Quantity"] | null;
            /** @description Acceleration at crank_angle. */
            acceleration_at_angle: components["schemas"]["Quantity"] | null;
            /** @description Torque, energy and speed, for plotting. */
            curves: components["schemas"]["TurningMomentCurves"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        ValveAdopt: {
            /** @description Diameter of the port at the seat. Default unit: mm. Valid: over 0 mm. */
            port_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Greatest lift of the valve. Default unit: mm. Valid: over 0 mm. */
            lift?: components["schemas"]["QuantityValue"] | null;
            /** @description Diameter of the stem. Default unit: mm. Valid: over 0 mm. */
            stem_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Outer diameter of the head. Default unit: mm. Valid: over 0 mm. */
            head_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Thickness of the head. Default unit: mm. Valid: over 0 mm. */
            head_thickness?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        ValveAdoptEcho: {
            /** @description Diameter of the port at the seat. Default unit: mm. Valid: over 0 mm. */
            port_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Greatest lift of the valve. Default unit: mm. Valid: over 0 mm. */
            lift?: components["schemas"]["Quantity"] | null;
            /** @description Diameter of the stem. Default unit: mm. Valid: over 0 mm. */
            stem_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Outer diameter of the head. Default unit: mm. Valid: over 0 mm. */
            head_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Thickness of the head. Default unit: mm. Valid: over 0 mm. */
            head_thickness?: components["schemas"]["Quantity"] | null;
        };
        /** @description The engine that a valve is for. Pin `port_diameter` to do without bore, stroke and speed. */
        ValveRequest: {
            /** @description Diameter of the cylinder. Default unit: mm. Valid: over 0 mm. */
            bore?: components["schemas"]["QuantityValue"] | null;
            /** @description Twice the crank radius. Default unit: mm. Valid: over 0 mm. */
            stroke?: components["schemas"]["QuantityValue"] | null;
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0 rpm. */
            speed?: components["schemas"]["QuantityValue"] | null;
            /** @description Peak pressure across the shut valve. Default unit: MPa. Valid: over 0 MPa. */
            max_pressure: components["schemas"]["QuantityValue"];
            /**
             * @description Which gas the valve passes. Default: exhaust.
             * @default exhaust
             */
            valve_type?: ("exhaust" | "inlet") | null;
            /**
             * @description Valves of this type in each cylinder. Valid: 1 to 3. Default: 1.
             * @default 1
             */
            valve_count?: components["schemas"]["CountValue"] | null;
            /** @description Mean velocity of the gas in the port. Default unit: m/s. Valid: over 0 m/s. Customary: 33 to 100 m/s. Default: 45 m/s (exhaust) or 36 (inlet) up to a mean piston speed of 6 m/s, rising evenly to 95 or 85 at 14 m/s. */
            gas_velocity?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Angle of the seat to the valve's face; 0 is a flat valve. Default unit: deg. Valid: 0 to 60 deg. Default: 45 deg.
             * @default 45
             */
            seat_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Difference between the seat's cone and the valve's, so that they meet on a line. Default unit: deg. Valid: 0 to 2 deg. Default: 0.5 deg.
             * @default 0.5
             */
            interference_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Opening at the seat at full lift, over the port's area. Valid: over 0 and at most 2. Customary: 0.6 to 1.1. Default: 1.
             * @default 1
             */
            flow_area_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Radial width of the seat over the port's diameter. Valid: over 0 and at most 0.25. Customary: 0.05 to 0.07. Default: 0.06.
             * @default 0.06
             */
            seat_width_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description What the stem has over an eighth of the port; 6.35 to 11 mm in large engines. Default unit: mm. Valid: at least 0 mm. Default: the lesser of 6.35 mm and port_diameter / 7. */
            stem_allowance?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the stem, for the valve's mass. Default unit: mm. Valid: over 0 mm. Default: 3 × head_diameter. */
            stem_length?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Pull of the spring on the shut valve. Default unit: N. Valid: at least 0 N. Default: 0 N.
             * @default 0
             */
            spring_preload?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Material of the valve. Default: alloy-steel.
             * @default alloy-steel
             */
            material?: ("alloy-steel" | "carbon-steel" | "grey-cast-iron") | null;
            /** @description Empirical factor k in the head's thickness, k·d·√(p/σ). Valid: over 0. Default: by material (alloy-steel: 0.42; carbon-steel: 0.42; grey-cast-iron: 0.54). */
            head_thickness_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable bending stress in the head. Default unit: MPa. Valid: over 0 MPa. Default: by material (alloy-steel: 110 MPa; carbon-steel: 55 MPa; grey-cast-iron: 30 MPa). */
            allowable_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Density of the valve. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["ValveAdopt"] | null;
        };
        /** @description The engine that a valve is for. Pin `port_diameter` to do without bore, stroke and speed. */
        ValveRequestEcho: {
            /** @description Diameter of the cylinder. Default unit: mm. Valid: over 0 mm. */
            bore?: components["schemas"]["Quantity"] | null;
            /** @description Twice the crank radius. Default unit: mm. Valid: over 0 mm. */
            stroke?: components["schemas"]["Quantity"] | null;
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0 rpm. */
            speed?: components["schemas"]["Quantity"] | null;
            /** @description Peak pressure across the shut valve. Default unit: MPa. Valid: over 0 MPa. */
            max_pressure: components["schemas"]["Quantity"];
            /**
             * @description Which gas the valve passes. Default: exhaust.
             * @enum {string}
             */
            valve_type: "exhaust" | "inlet";
            /** @description Valves of this type in each cylinder. Valid: 1 to 3. Default: 1. */
            valve_count: number;
            /** @description Mean velocity of the gas in the port. Default unit: m/s. Valid: over 0 m/s. Customary: 33 to 100 m/s. Default: 45 m/s (exhaust) or 36 (inlet) up to a mean piston speed of 6 m/s, rising evenly to 95 or 85 at 14 m/s. */
            gas_velocity?: components["schemas"]["Quantity"] | null;
            /** @description Angle of the seat to the valve's face; 0 is a flat valve. Default unit: deg. Valid: 0 to 60 deg. Default: 45 deg. */
            seat_angle: components["schemas"]["Quantity"];
            /** @description Difference between the seat's cone and the valve's, so that they meet on a line. Default unit: deg. Valid: 0 to 2 deg. Default: 0.5 deg. */
            interference_angle: components["schemas"]["Quantity"];
            /** @description Opening at the seat at full lift, over the port's area. Valid: over 0 and at most 2. Customary: 0.6 to 1.1. Default: 1. */
            flow_area_ratio: number;
            /** @description Radial width of the seat over the port's diameter. Valid: over 0 and at most 0.25. Customary: 0.05 to 0.07. Default: 0.06. */
            seat_width_ratio: number;
            /** @description What the stem has over an eighth of the port; 6.35 to 11 mm in large engines. Default unit: mm. Valid: at least 0 mm. Default: the lesser of 6.35 mm and port_diameter / 7. */
            stem_allowance?: components["schemas"]["Quantity"] | null;
            /** @description Length of the stem, for the valve's mass. Default unit: mm. Valid: over 0 mm. Default: 3 × head_diameter. */
            stem_length?: components["schemas"]["Quantity"] | null;
            /** @description Pull of the spring on the shut valve. Default unit: N. Valid: at least 0 N. Default: 0 N. */
            spring_preload: components["schemas"]["Quantity"];
            /**
             * @description Material of the valve. Default: alloy-steel.
             * @enum {string}
             */
            material: "alloy-steel" | "carbon-steel" | "grey-cast-iron";
            /** @description Empirical factor k in the head's thickness, k·d·√(p/σ). Valid: over 0. Default: by material (alloy-steel: 0.42; carbon-steel: 0.42; grey-cast-iron: 0.54). */
            head_thickness_factor?: number | null;
            /** @description Allowable bending stress in the head. Default unit: MPa. Valid: over 0 MPa. Default: by material (alloy-steel: 110 MPa; carbon-steel: 55 MPa; grey-cast-iron: 30 MPa). */
            allowable_bending_stress?: components["schemas"]["Quantity"] | null;
            /** @description Density of the valve. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["ValveAdoptEcho"];
        };
        /** @description The answer of `valve-train/valve`. */
        ValveResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "valve-train/valve";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["ValveRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["ValveResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The dimensions of a poppet valve and its port. */
        ValveResults: {
            /** @description Mean speed of the piston. */
            mean_piston_speed: components["schemas"]["Quantity"] | null;
            /** @description Diameter of the port at the seat. */
            port_diameter: components["schemas"]["SizedQuantity"];
            /** @description Mean gas velocity in the port. */
            port_velocity: components["schemas"]["Quantity"] | null;
            /** @description Area of the port, the stem not deducted. */
            port_area: components["schemas"]["Quantity"];
            /** @description Greatest lift of the valve. */
            lift: components["schemas"]["SizedQuantity"];
            /** @description Opening at the seat at full lift. */
            seat_flow_area: components["schemas"]["Quantity"];
            /** @description Diameter of the stem. */
            stem_diameter: components["schemas"]["SizedQuantity"];
            /** @description Outer diameter of the head. */
            head_diameter: components["schemas"]["SizedQuantity"];
            /** @description Thickness of the head. */
            head_thickness: components["schemas"]["SizedQuantity"];
            /** @description Radial width of the seat. */
            seat_width: components["schemas"]["Quantity"];
            /** @description Seat angle with the interference. */
            seat_cut_angle: components["schemas"]["Quantity"];
            /** @description Peak pressure times the head's area. */
            gas_load: components["schemas"]["Quantity"];
            /** @description Gas load over the seat's plan area. */
            seat_pressure: components["schemas"]["Quantity"];
            /** @description Mass of the head and the stem. */
            mass: components["schemas"]["Quantity"];
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        ValveTrainAdopt: {
            /** @description Load of the spring on the shut valve. It is never rounded. Default unit: N. Valid: over 0 N. */
            spring_preload?: components["schemas"]["QuantityValue"] | null;
            /** @description The valve, as `valve-train/valve` gives it. */
            valve?: components["schemas"]["ValveAdopt"] | null;
            /** @description The spring, as `springs/compression` gives it. */
            spring?: components["schemas"]["CompressionSpringAdopt"] | null;
            /** @description The rocker, as `valve-train/rocker-arm` gives it. */
            rocker_arm?: components["schemas"]["RockerArmAdopt"] | null;
            /** @description The cam, as `valve-train/cam` gives it. */
            cam?: components["schemas"]["CamAdopt"] | null;
        };
        /** @description Sizes to use as they stand. If one is too small, the checks say so. */
        ValveTrainAdoptEcho: {
            /** @description Load of the spring on the shut valve. It is never rounded. Default unit: N. Valid: over 0 N. */
            spring_preload?: components["schemas"]["Quantity"] | null;
            /** @description The valve, as `valve-train/valve` gives it. */
            valve?: components["schemas"]["ValveAdoptEcho"] | null;
            /** @description The spring, as `springs/compression` gives it. */
            spring?: components["schemas"]["CompressionSpringAdoptEcho"] | null;
            /** @description The rocker, as `valve-train/rocker-arm` gives it. */
            rocker_arm?: components["schemas"]["RockerArmAdoptEcho"] | null;
            /** @description The cam, as `valve-train/cam` gives it. */
            cam?: components["schemas"]["CamAdoptEcho"] | null;
        };
        /** @description Further fields of `valve-train/cam`. */
        ValveTrainCam: {
            /**
             * @description What rides on the cam. Default: roller.
             * @default roller
             */
            follower?: ("roller" | "flat" | "knife_edge") | null;
            /** @description Distance of the follower's line from the shaft's axis. A positive one lessens the pressure angle on the rise. Default unit: mm. Default: 0 mm. */
            offset?: components["schemas"]["QuantityValue"] | null;
            /** @description Which way the cam turns, as its coordinates are drawn. Default: counter_clockwise. */
            rotation?: ("counter_clockwise" | "clockwise") | null;
            /** @description Allowable pressure angle on the rise. Default unit: deg. Valid: 5 to 60 deg. Customary: 20 to 35 deg. Default: 30 deg. */
            allowable_pressure_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable pressure angle on the return. Default unit: deg. Valid: 5 to 75 deg. Default: 45 deg. */
            allowable_return_pressure_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Radius of the sharpest convex profile that is allowed. Default unit: mm. Valid: over 0 mm. Default: a quarter of the follower's lift. */
            allowable_curvature_radius?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable Hertz stress between cam and follower. Default unit: MPa. Valid: over 0 MPa. Default: by follower (roller: 1200 MPa; flat: 800 MPa; knife_edge: 1200 MPa). */
            allowable_contact_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Samples in each curve, both ends included. Valid: 2 to 7201. Default: 361. */
            curve_points?: components["schemas"]["CountValue"] | null;
        };
        /** @description Further fields of `valve-train/cam`. */
        ValveTrainCamEcho: {
            /**
             * @description What rides on the cam. Default: roller.
             * @enum {string}
             */
            follower: "roller" | "flat" | "knife_edge";
            /** @description Distance of the follower's line from the shaft's axis. A positive one lessens the pressure angle on the rise. Default unit: mm. Default: 0 mm. */
            offset?: components["schemas"]["Quantity"] | null;
            /** @description Which way the cam turns, as its coordinates are drawn. Default: counter_clockwise. */
            rotation?: ("counter_clockwise" | "clockwise") | null;
            /** @description Allowable pressure angle on the rise. Default unit: deg. Valid: 5 to 60 deg. Customary: 20 to 35 deg. Default: 30 deg. */
            allowable_pressure_angle?: components["schemas"]["Quantity"] | null;
            /** @description Allowable pressure angle on the return. Default unit: deg. Valid: 5 to 75 deg. Default: 45 deg. */
            allowable_return_pressure_angle?: components["schemas"]["Quantity"] | null;
            /** @description Radius of the sharpest convex profile that is allowed. Default unit: mm. Valid: over 0 mm. Default: a quarter of the follower's lift. */
            allowable_curvature_radius?: components["schemas"]["Quantity"] | null;
            /** @description Allowable Hertz stress between cam and follower. Default unit: MPa. Valid: over 0 MPa. Default: by follower (roller: 1200 MPa; flat: 800 MPa; knife_edge: 1200 MPa). */
            allowable_contact_stress?: components["schemas"]["Quantity"] | null;
            /** @description Samples in each curve, both ends included. Valid: 2 to 7201. Default: 361. */
            curve_points?: number | null;
        };
        /** @description The engine that a valve train is for, and the timing of its valve. */
        ValveTrainRequest: {
            /** @description Diameter of the cylinder. Default unit: mm. Valid: over 0 mm. */
            bore: components["schemas"]["QuantityValue"];
            /** @description Twice the crank radius. Default unit: mm. Valid: over 0 mm. */
            stroke: components["schemas"]["QuantityValue"];
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0 rpm. */
            speed: components["schemas"]["QuantityValue"];
            /** @description Peak pressure across the shut valve. Default unit: MPa. Valid: over 0 MPa. */
            max_pressure: components["schemas"]["QuantityValue"];
            /**
             * @description Which gas the valve passes. Default: exhaust.
             * @default exhaust
             */
            valve_type?: ("exhaust" | "inlet") | null;
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @default 4
             */
            strokes_per_cycle?: (2 | 4) | null;
            /**
             * @description Which way the valve moves as it opens. Default: opens_down.
             * @default opens_down
             */
            valve_orientation?: ("opens_down" | "horizontal" | "opens_up") | null;
            /**
             * @description Greatest pressure that draws the shut valve open. Default unit: MPa. Valid: over 0 MPa. Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa.
             * @default 0.025
             */
            suction_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Crank angle by which the valve opens before its stroke begins. With closing_lag, it takes the place of action_angle in a four-stroke engine. Default unit: deg. Valid: -45 to 120 deg. */
            opening_lead?: components["schemas"]["QuantityValue"] | null;
            /** @description Crank angle by which the valve closes after its stroke ends. Default unit: deg. Valid: -45 to 120 deg. */
            closing_lag?: components["schemas"]["QuantityValue"] | null;
            /** @description Cam angle from the valve's opening to its closing. Default unit: deg. Valid: over 0 and at most 360 deg. Customary: 90 to 160 deg. Default: 120 deg, unless opening_lead and closing_lag. */
            action_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg.
             * @default 0
             */
            dwell_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description How the lift follows the cam's angle. Default: polynomial_345.
             * @default polynomial_345
             */
            motion_law?: ("polynomial_345" | "harmonic" | "constant_acceleration" | "cycloidal") | null;
            /** @description The valve with its retainer and a third of its spring. Default unit: kg. Valid: over 0 kg. Default: 1.5 × the mass of the valve alone. */
            valve_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description Tappet, push rod and rocker, referred to the cam's end. Default unit: kg. Valid: at least 0 kg. Default: valve_mass. */
            follower_mass?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Least load of the spring over the load that would part the follower from the cam. Valid: 1 to 5. Customary: 1.2 to 2. Default: 1.3.
             * @default 1.3
             */
            contact_margin?: components["schemas"]["RatioValue"] | null;
            /** @description Rate wanted of the spring, in place of spring_load_ratio. Default unit: N/mm. Valid: over 0 N/mm. */
            spring_rate?: components["schemas"]["QuantityValue"] | null;
            /** @description Load of the spring at full lift over that with the valve shut. Valid: 1.1 to 10. Customary: 1.5 to 3.5. Default: 2.5, unless spring_rate. */
            spring_load_ratio?: components["schemas"]["RatioValue"] | null;
            /**
             * @description Further fields of the valve. Default: {}.
             * @default {}
             */
            valve?: components["schemas"]["ValveTrainValve"] | null;
            /**
             * @description Further fields of the spring. Default: {}.
             * @default {}
             */
            spring?: components["schemas"]["ValveTrainSpring"] | null;
            /**
             * @description Further fields of the rocker arm. Default: {}.
             * @default {}
             */
            rocker_arm?: components["schemas"]["ValveTrainRockerArm"] | null;
            /**
             * @description Further fields of the cam. Default: {}.
             * @default {}
             */
            cam?: components["schemas"]["ValveTrainCam"] | null;
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @default practical
             */
            rounding?: ("practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch") | null;
            /**
             * @description Sizes to pin. Pinning every size checks an existing part. Default: {}.
             * @default {}
             */
            adopt?: components["schemas"]["ValveTrainAdopt"] | null;
        };
        /** @description The engine that a valve train is for, and the timing of its valve. */
        ValveTrainRequestEcho: {
            /** @description Diameter of the cylinder. Default unit: mm. Valid: over 0 mm. */
            bore: components["schemas"]["Quantity"];
            /** @description Twice the crank radius. Default unit: mm. Valid: over 0 mm. */
            stroke: components["schemas"]["Quantity"];
            /** @description Highest crankshaft speed to design for. Default unit: rpm. Valid: over 0 rpm. */
            speed: components["schemas"]["Quantity"];
            /** @description Peak pressure across the shut valve. Default unit: MPa. Valid: over 0 MPa. */
            max_pressure: components["schemas"]["Quantity"];
            /**
             * @description Which gas the valve passes. Default: exhaust.
             * @enum {string}
             */
            valve_type: "exhaust" | "inlet";
            /**
             * @description Strokes in a working cycle. Default: 4.
             * @enum {integer}
             */
            strokes_per_cycle: 2 | 4;
            /**
             * @description Which way the valve moves as it opens. Default: opens_down.
             * @enum {string}
             */
            valve_orientation: "opens_down" | "horizontal" | "opens_up";
            /** @description Greatest pressure that draws the shut valve open. Default unit: MPa. Valid: over 0 MPa. Customary: 0.01 to 0.1 MPa. Default: 0.025 MPa. */
            suction_pressure: components["schemas"]["Quantity"];
            /** @description Crank angle by which the valve opens before its stroke begins. With closing_lag, it takes the place of action_angle in a four-stroke engine. Default unit: deg. Valid: -45 to 120 deg. */
            opening_lead?: components["schemas"]["Quantity"] | null;
            /** @description Crank angle by which the valve closes after its stroke ends. Default unit: deg. Valid: -45 to 120 deg. */
            closing_lag?: components["schemas"]["Quantity"] | null;
            /** @description Cam angle from the valve's opening to its closing. Default unit: deg. Valid: over 0 and at most 360 deg. Customary: 90 to 160 deg. Default: 120 deg, unless opening_lead and closing_lag. */
            action_angle?: components["schemas"]["Quantity"] | null;
            /** @description Cam angle spent at full lift. Default unit: deg. Valid: at least 0 deg. Default: 0 deg. */
            dwell_angle: components["schemas"]["Quantity"];
            /**
             * @description How the lift follows the cam's angle. Default: polynomial_345.
             * @enum {string}
             */
            motion_law: "polynomial_345" | "harmonic" | "constant_acceleration" | "cycloidal";
            /** @description The valve with its retainer and a third of its spring. Default unit: kg. Valid: over 0 kg. Default: 1.5 × the mass of the valve alone. */
            valve_mass?: components["schemas"]["Quantity"] | null;
            /** @description Tappet, push rod and rocker, referred to the cam's end. Default unit: kg. Valid: at least 0 kg. Default: valve_mass. */
            follower_mass?: components["schemas"]["Quantity"] | null;
            /** @description Least load of the spring over the load that would part the follower from the cam. Valid: 1 to 5. Customary: 1.2 to 2. Default: 1.3. */
            contact_margin: number;
            /** @description Rate wanted of the spring, in place of spring_load_ratio. Default unit: N/mm. Valid: over 0 N/mm. */
            spring_rate?: components["schemas"]["Quantity"] | null;
            /** @description Load of the spring at full lift over that with the valve shut. Valid: 1.1 to 10. Customary: 1.5 to 3.5. Default: 2.5, unless spring_rate. */
            spring_load_ratio?: number | null;
            /** @description Further fields of the valve. Default: {}. */
            valve: components["schemas"]["ValveTrainValveEcho"];
            /** @description Further fields of the spring. Default: {}. */
            spring: components["schemas"]["ValveTrainSpringEcho"];
            /** @description Further fields of the rocker arm. Default: {}. */
            rocker_arm: components["schemas"]["ValveTrainRockerArmEcho"];
            /** @description Further fields of the cam. Default: {}. */
            cam: components["schemas"]["ValveTrainCamEcho"];
            /**
             * @description How each required size becomes the one adopted. Default: practical.
             * @enum {string}
             */
            rounding: "practical" | "none" | "whole_mm" | "r20" | "r40" | "sixteenth_inch";
            /** @description Sizes to pin. Pinning every size checks an existing part. Default: {}. */
            adopt: components["schemas"]["ValveTrainAdoptEcho"];
        };
        /** @description The answer of `valve-train/assembly`. */
        ValveTrainResponse: {
            /**
             * @description The procedure that answered.
             * @enum {string}
             */
            procedure: "valve-train/assembly";
            /** @description Rises whenever a result changes. */
            method_version: number;
            /** @description A hash of procedure, method version and inputs. */
            calculation_id: string;
            /**
             * @description `fail` if a check fails, else `warn` if there is a warning, else `pass`.
             * @enum {string}
             */
            status: "pass" | "warn" | "fail";
            /** @description The request with units and defaults filled in. */
            inputs: components["schemas"]["ValveTrainRequestEcho"];
            /** @description Each default that was used. */
            assumptions: components["schemas"]["Assumption"][];
            /** @description What the procedure found. */
            results: components["schemas"]["ValveTrainResults"];
            /** @description Each limit that the design was held against. */
            checks: components["schemas"]["Check"][];
            /** @description What deserves a look. */
            warnings: components["schemas"]["Caution"][];
            /** @description The working in order, with `?steps=true`. */
            steps?: components["schemas"]["Step"][];
        };
        /** @description The four parts of a valve train, and what holds them together at speed. */
        ValveTrainResults: {
            /** @description Cam angle from opening to closing. */
            action_angle: components["schemas"]["Quantity"];
            /** @description Speed of the camshaft. */
            cam_speed: components["schemas"]["Quantity"];
            /** @description Cam angle from seated to fully open. */
            rise_angle: components["schemas"]["Quantity"];
            /** @description The valve with its retainer and a third of its spring. */
            valve_mass: components["schemas"]["Quantity"];
            /** @description All that the spring moves, at the valve. */
            moving_mass: components["schemas"]["Quantity"];
            /** @description Weight along the stem, positive if it opens the valve. */
            valve_weight: components["schemas"]["Quantity"];
            /** @description Spring load that keeps the valve shut against suction. */
            seating_load: components["schemas"]["Quantity"];
            /** @description Load of the spring on the shut valve. It is never rounded. */
            spring_preload: components["schemas"]["SizedQuantity"];
            /** @description Crankshaft speed at which the follower leaves the cam. */
            jump_speed: components["schemas"]["Quantity"];
            /** @description The valve, as `valve-train/valve` gives it. */
            valve: components["schemas"]["ValveResults"];
            /** @description The spring, as `springs/compression` gives it. */
            spring: components["schemas"]["CompressionSpringResults"];
            /** @description The rocker, as `valve-train/rocker-arm` gives it. */
            rocker_arm: components["schemas"]["RockerArmResults"];
            /** @description The cam, as `valve-train/cam` gives it. */
            cam: components["schemas"]["CamResults"];
        };
        /** @description Further fields of `valve-train/rocker-arm`. */
        ValveTrainRockerArm: {
            /** @description From the fulcrum to the valve's stem. Default unit: mm. Valid: over 0 mm. Default: bore. */
            valve_arm_length?: components["schemas"]["QuantityValue"] | null;
            /** @description From the fulcrum to the roller. The valve's arm over 1.3 suits fast engines. Default unit: mm. Valid: over 0 mm. Default: valve_arm_length. */
            cam_arm_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Angle between the two arms. Default unit: deg. Valid: 30 to 180 deg. Default: 180 deg. */
            arm_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Pressure across the valve as it starts to open. Default unit: MPa. Valid: at least 0 MPa. Default: by valve_type (exhaust: 0.4 MPa; inlet: 0 MPa). */
            back_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Cross-section of the arms. Default: {"kind": "i_section"}. */
            section?: components["schemas"]["RockerSection"] | null;
            /** @description Material of the rocker. Default: cast-steel. */
            material?: ("cast-steel" | "alloy-steel" | "malleable-iron" | "grey-cast-iron") | null;
            /** @description Allowable bending stress in the arms and the boss. Default unit: MPa. Valid: over 0 MPa. Default: by material (cast-steel: 70 MPa; alloy-steel: 140 MPa; malleable-iron: 50 MPa; grey-cast-iron: 30 MPa). */
            allowable_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bearing pressure on the fulcrum pin. The upper end needs forced lubrication. Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 5 MPa. */
            allowable_fulcrum_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bearing pressure on the roller pin. The upper end needs forced lubrication. Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 7 MPa. */
            allowable_roller_pressure?: components["schemas"]["QuantityValue"] | null;
            /** @description Bearing length of each pin over its diameter. Valid: 0.5 to 3. Customary: 1 to 1.5. Default: 1.25. */
            pin_length_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable shear stress in both pins. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa. */
            allowable_pin_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable bending stress in the roller pin. Default unit: MPa. Valid: over 0 MPa. Default: 80 MPa. */
            allowable_pin_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Allowable compressive stress in the tappet screw. Default unit: MPa. Valid: over 0 MPa. Default: 50 MPa. */
            allowable_tappet_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter. */
            thread_core?: ("minor_diameter" | "stress_area" | "fixed_ratio") | null;
            /** @description Wall of the bush in the boss. Default unit: mm. Valid: at least 0 mm. Default: the lesser of 3 mm and fulcrum_pin_diameter / 5. */
            bush_thickness?: components["schemas"]["QuantityValue"] | null;
            /** @description Gap between the roller and each eye of the fork. Default unit: mm. Valid: at least 0 mm. Default: 1.5 mm. */
            fork_clearance?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Further fields of `valve-train/rocker-arm`. */
        ValveTrainRockerArmEcho: {
            /** @description From the fulcrum to the valve's stem. Default unit: mm. Valid: over 0 mm. Default: bore. */
            valve_arm_length?: components["schemas"]["Quantity"] | null;
            /** @description From the fulcrum to the roller. The valve's arm over 1.3 suits fast engines. Default unit: mm. Valid: over 0 mm. Default: valve_arm_length. */
            cam_arm_length?: components["schemas"]["Quantity"] | null;
            /** @description Angle between the two arms. Default unit: deg. Valid: 30 to 180 deg. Default: 180 deg. */
            arm_angle?: components["schemas"]["Quantity"] | null;
            /** @description Pressure across the valve as it starts to open. Default unit: MPa. Valid: at least 0 MPa. Default: by valve_type (exhaust: 0.4 MPa; inlet: 0 MPa). */
            back_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Cross-section of the arms. Default: {"kind": "i_section"}. */
            section?: (components["schemas"]["RockerISectionEcho"] | components["schemas"]["RockerRectangleEcho"]) | null;
            /** @description Material of the rocker. Default: cast-steel. */
            material?: ("cast-steel" | "alloy-steel" | "malleable-iron" | "grey-cast-iron") | null;
            /** @description Allowable bending stress in the arms and the boss. Default unit: MPa. Valid: over 0 MPa. Default: by material (cast-steel: 70 MPa; alloy-steel: 140 MPa; malleable-iron: 50 MPa; grey-cast-iron: 30 MPa). */
            allowable_bending_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bearing pressure on the fulcrum pin. The upper end needs forced lubrication. Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 5 MPa. */
            allowable_fulcrum_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bearing pressure on the roller pin. The upper end needs forced lubrication. Default unit: MPa. Valid: over 0 MPa. Customary: 3.5 to 10.5 MPa. Default: 7 MPa. */
            allowable_roller_pressure?: components["schemas"]["Quantity"] | null;
            /** @description Bearing length of each pin over its diameter. Valid: 0.5 to 3. Customary: 1 to 1.5. Default: 1.25. */
            pin_length_ratio?: number | null;
            /** @description Allowable shear stress in both pins. Default unit: MPa. Valid: over 0 MPa. Default: 40 MPa. */
            allowable_pin_shear_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable bending stress in the roller pin. Default unit: MPa. Valid: over 0 MPa. Default: 80 MPa. */
            allowable_pin_bending_stress?: components["schemas"]["Quantity"] | null;
            /** @description Allowable compressive stress in the tappet screw. Default unit: MPa. Valid: over 0 MPa. Default: 50 MPa. */
            allowable_tappet_stress?: components["schemas"]["Quantity"] | null;
            /** @description Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress area, or the handbook's 0.84 of the nominal diameter. Default: minor_diameter. */
            thread_core?: ("minor_diameter" | "stress_area" | "fixed_ratio") | null;
            /** @description Wall of the bush in the boss. Default unit: mm. Valid: at least 0 mm. Default: the lesser of 3 mm and fulcrum_pin_diameter / 5. */
            bush_thickness?: components["schemas"]["Quantity"] | null;
            /** @description Gap between the roller and each eye of the fork. Default unit: mm. Valid: at least 0 mm. Default: 1.5 mm. */
            fork_clearance?: components["schemas"]["Quantity"] | null;
        };
        /** @description Further fields of `springs/compression`, with the defaults of a valve spring. */
        ValveTrainSpring: {
            /**
             * @description Material of the wire. Default: chrome-vanadium-wire.
             * @default chrome-vanadium-wire
             */
            material?: ("oil-tempered-wire" | "hard-drawn-wire" | "music-wire" | "chrome-vanadium-wire" | "chrome-silicon-wire" | "stainless-302-wire" | "phosphor-bronze-wire") | null;
            /**
             * @description Whether the load cycles between min_load and max_load often enough to cause fatigue. Default: fatigue.
             * @default fatigue
             */
            service?: ("static" | "fatigue") | null;
            /**
             * @description Whether the wire is shot peened, which raises its endurance strength by a fifth. Default: true.
             * @default true
             */
            shot_peened?: boolean | null;
            /**
             * @description Least surge frequency over operating_frequency. Valid: 1 to 100. Customary: 8 to 20. Default: 10.
             * @default 10
             */
            min_surge_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Mean diameter of the coil over that of the wire. Valid: 3 to 25. Default: the first of 6, 8, 10 and 12 that does not buckle, or the one at which a pinned wire and coils give the rate. */
            spring_index?: components["schemas"]["RatioValue"] | null;
            /** @description Mean diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm. */
            mean_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Outer diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm. */
            outer_diameter?: components["schemas"]["QuantityValue"] | null;
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            shear_modulus?: components["schemas"]["QuantityValue"] | null;
            /** @description Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
            /** @description Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the material at the adopted wire_diameter. */
            tensile_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength, with no presetting. */
            shear_yield_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2. Default: 1.25. */
            safety_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default: shear_yield_strength / safety_factor. */
            allowable_shear_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or nothing. Default: wahl. */
            stress_factor_method?: ("wahl" | "direct_shear" | "none") | null;
            /** @description The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge. Default: metric. */
            wire_series?: ("metric" | "swg" | "inch") | null;
            /** @description What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0. Default: 0.5. */
            coil_step?: components["schemas"]["RatioValue"] | null;
            /** @description Peak shear stress of a zero-to-peak cycle that the wire endures. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength for about 10^7 cycles, × 1.2 if shot_peened. */
            shear_endurance_strength?: components["schemas"]["QuantityValue"] | null;
            /** @description Whether the end coils are closed (squared) or left open (plain), and ground flat or not. Default: squared_ground. */
            ends?: ("squared_ground" | "squared" | "plain_ground" | "plain") | null;
            /** @description Travel to spare before the coils close, over the greatest deflection. Valid: 0 to 2. Customary: 0.1 to 0.4. Default: 0.15. */
            clash_allowance?: components["schemas"]["RatioValue"] | null;
            /** @description How the ends are held against buckling. A guided spring is in a sleeve or on a rod. Default: fixed_fixed. */
            end_condition?: ("fixed_fixed" | "fixed_pinned" | "pinned_pinned" | "fixed_free" | "guided") | null;
        };
        /** @description Further fields of `springs/compression`, with the defaults of a valve spring. */
        ValveTrainSpringEcho: {
            /**
             * @description Material of the wire. Default: chrome-vanadium-wire.
             * @enum {string}
             */
            material: "oil-tempered-wire" | "hard-drawn-wire" | "music-wire" | "chrome-vanadium-wire" | "chrome-silicon-wire" | "stainless-302-wire" | "phosphor-bronze-wire";
            /**
             * @description Whether the load cycles between min_load and max_load often enough to cause fatigue. Default: fatigue.
             * @enum {string}
             */
            service: "static" | "fatigue";
            /** @description Whether the wire is shot peened, which raises its endurance strength by a fifth. Default: true. */
            shot_peened: boolean;
            /** @description Least surge frequency over operating_frequency. Valid: 1 to 100. Customary: 8 to 20. Default: 10. */
            min_surge_ratio: number;
            /** @description Mean diameter of the coil over that of the wire. Valid: 3 to 25. Default: the first of 6, 8, 10 and 12 that does not buckle, or the one at which a pinned wire and coils give the rate. */
            spring_index?: number | null;
            /** @description Mean diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm. */
            mean_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Outer diameter of the coil, in place of spring_index. Default unit: mm. Valid: over 0 mm. */
            outer_diameter?: components["schemas"]["Quantity"] | null;
            /** @description Young's modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            elastic_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Modulus of rigidity; less than elastic_modulus. Default unit: MPa. Valid: over 0 MPa. Default: that of the material. */
            shear_modulus?: components["schemas"]["Quantity"] | null;
            /** @description Density of the wire. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
            /** @description Tensile strength of the wire. Default unit: MPa. Valid: over 0 MPa. Default: that of the material at the adopted wire_diameter. */
            tensile_strength?: components["schemas"]["Quantity"] | null;
            /** @description Yield strength of the wire in shear. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength, with no presetting. */
            shear_yield_strength?: components["schemas"]["Quantity"] | null;
            /** @description Margin on yield and, in fatigue service, on fatigue. Valid: 1 to 10. Customary: 1.1 to 2. Default: 1.25. */
            safety_factor?: number | null;
            /** @description Allowable shear stress at max_load. Default unit: MPa. Valid: over 0 MPa. Default: shear_yield_strength / safety_factor. */
            allowable_shear_stress?: components["schemas"]["Quantity"] | null;
            /** @description What is added to plain torsion: curvature and direct shear (Wahl), direct shear alone, or nothing. Default: wahl. */
            stress_factor_method?: ("wahl" | "direct_shear" | "none") | null;
            /** @description The stock sizes that the wire is taken from; swg is the Imperial Standard Wire Gauge. Default: metric. */
            wire_series?: ("metric" | "swg" | "inch") | null;
            /** @description What the number of coils is rounded up to a multiple of: 0.25, 0.5 or 1. Valid: over 0. Default: 0.5. */
            coil_step?: number | null;
            /** @description Peak shear stress of a zero-to-peak cycle that the wire endures. Default unit: MPa. Valid: over 0 MPa. Default: the material's first-sizing share of tensile_strength for about 10^7 cycles, × 1.2 if shot_peened. */
            shear_endurance_strength?: components["schemas"]["Quantity"] | null;
            /** @description Whether the end coils are closed (squared) or left open (plain), and ground flat or not. Default: squared_ground. */
            ends?: ("squared_ground" | "squared" | "plain_ground" | "plain") | null;
            /** @description Travel to spare before the coils close, over the greatest deflection. Valid: 0 to 2. Customary: 0.1 to 0.4. Default: 0.15. */
            clash_allowance?: number | null;
            /** @description How the ends are held against buckling. A guided spring is in a sleeve or on a rod. Default: fixed_fixed. */
            end_condition?: ("fixed_fixed" | "fixed_pinned" | "pinned_pinned" | "fixed_free" | "guided") | null;
        };
        /** @description Further fields of `valve-train/valve`. */
        ValveTrainValve: {
            /** @description Valves of this type in each cylinder. Valid: 1 to 3. Default: 1. */
            valve_count?: components["schemas"]["CountValue"] | null;
            /** @description Mean velocity of the gas in the port. Default unit: m/s. Valid: over 0 m/s. Customary: 33 to 100 m/s. Default: 45 m/s (exhaust) or 36 (inlet) up to a mean piston speed of 6 m/s, rising evenly to 95 or 85 at 14 m/s. */
            gas_velocity?: components["schemas"]["QuantityValue"] | null;
            /** @description Angle of the seat to the valve's face; 0 is a flat valve. Default unit: deg. Valid: 0 to 60 deg. Default: 45 deg. */
            seat_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Difference between the seat's cone and the valve's, so that they meet on a line. Default unit: deg. Valid: 0 to 2 deg. Default: 0.5 deg. */
            interference_angle?: components["schemas"]["QuantityValue"] | null;
            /** @description Opening at the seat at full lift, over the port's area. Valid: over 0 and at most 2. Customary: 0.6 to 1.1. Default: 1. */
            flow_area_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description Radial width of the seat over the port's diameter. Valid: over 0 and at most 0.25. Customary: 0.05 to 0.07. Default: 0.06. */
            seat_width_ratio?: components["schemas"]["RatioValue"] | null;
            /** @description What the stem has over an eighth of the port; 6.35 to 11 mm in large engines. Default unit: mm. Valid: at least 0 mm. Default: the lesser of 6.35 mm and port_diameter / 7. */
            stem_allowance?: components["schemas"]["QuantityValue"] | null;
            /** @description Length of the stem, for the valve's mass. Default unit: mm. Valid: over 0 mm. Default: 3 × head_diameter. */
            stem_length?: components["schemas"]["QuantityValue"] | null;
            /** @description Material of the valve. Default: alloy-steel. */
            material?: ("alloy-steel" | "carbon-steel" | "grey-cast-iron") | null;
            /** @description Empirical factor k in the head's thickness, k·d·√(p/σ). Valid: over 0. Default: by material (alloy-steel: 0.42; carbon-steel: 0.42; grey-cast-iron: 0.54). */
            head_thickness_factor?: components["schemas"]["RatioValue"] | null;
            /** @description Allowable bending stress in the head. Default unit: MPa. Valid: over 0 MPa. Default: by material (alloy-steel: 110 MPa; carbon-steel: 55 MPa; grey-cast-iron: 30 MPa). */
            allowable_bending_stress?: components["schemas"]["QuantityValue"] | null;
            /** @description Density of the valve. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description Further fields of `valve-train/valve`. */
        ValveTrainValveEcho: {
            /** @description Valves of this type in each cylinder. Valid: 1 to 3. Default: 1. */
            valve_count?: number | null;
            /** @description Mean velocity of the gas in the port. Default unit: m/s. Valid: over 0 m/s. Customary: 33 to 100 m/s. Default: 45 m/s (exhaust) or 36 (inlet) up to a mean piston speed of 6 m/s, rising evenly to 95 or 85 at 14 m/s. */
            gas_velocity?: components["schemas"]["Quantity"] | null;
            /** @description Angle of the seat to the valve's face; 0 is a flat valve. Default unit: deg. Valid: 0 to 60 deg. Default: 45 deg. */
            seat_angle?: components["schemas"]["Quantity"] | null;
            /** @description Difference between the seat's cone and the valve's, so that they meet on a line. Default unit: deg. Valid: 0 to 2 deg. Default: 0.5 deg. */
            interference_angle?: components["schemas"]["Quantity"] | null;
            /** @description Opening at the seat at full lift, over the port's area. Valid: over 0 and at most 2. Customary: 0.6 to 1.1. Default: 1. */
            flow_area_ratio?: number | null;
            /** @description Radial width of the seat over the port's diameter. Valid: over 0 and at most 0.25. Customary: 0.05 to 0.07. Default: 0.06. */
            seat_width_ratio?: number | null;
            /** @description What the stem has over an eighth of the port; 6.35 to 11 mm in large engines. Default unit: mm. Valid: at least 0 mm. Default: the lesser of 6.35 mm and port_diameter / 7. */
            stem_allowance?: components["schemas"]["Quantity"] | null;
            /** @description Length of the stem, for the valve's mass. Default unit: mm. Valid: over 0 mm. Default: 3 × head_diameter. */
            stem_length?: components["schemas"]["Quantity"] | null;
            /** @description Material of the valve. Default: alloy-steel. */
            material?: ("alloy-steel" | "carbon-steel" | "grey-cast-iron") | null;
            /** @description Empirical factor k in the head's thickness, k·d·√(p/σ). Valid: over 0. Default: by material (alloy-steel: 0.42; carbon-steel: 0.42; grey-cast-iron: 0.54). */
            head_thickness_factor?: number | null;
            /** @description Allowable bending stress in the head. Default unit: MPa. Valid: over 0 MPa. Default: by material (alloy-steel: 110 MPa; carbon-steel: 55 MPa; grey-cast-iron: 30 MPa). */
            allowable_bending_stress?: components["schemas"]["Quantity"] | null;
            /** @description Density of the valve. Default unit: kg/m^3. Valid: over 0 kg/m^3. Default: that of the material. */
            density?: components["schemas"]["Quantity"] | null;
        };
        /** @description A vector in the plane. */
        Vector: {
            /** @description Component to the right. */
            x: number;
            /** @description Component upward. */
            y: number;
            /** @description Length of the vector. */
            magnitude: number;
            /** @description Direction in degrees counter-clockwise from +x, 0 to 360. */
            angle: number;
            /** @description Unit of the components and the magnitude. */
            unit: string;
        };
        /** @description Two banks whose rods share throws. Odd cylinders are on the counter-clockwise bank. */
        VeeLayout: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "vee";
            /** @description Angle between the banks. Default unit: deg. Valid: over 0 and at most 180 deg. */
            vee_angle: components["schemas"]["QuantityValue"];
            /**
             * @description Direction of each throw, counter-clockwise. The first carries cylinders 1 and 2. Default unit: deg. Default: [0].
             * @default [
             *       0
             *     ]
             */
            throw_angles?: (components["schemas"]["QuantityValue"][] | components["schemas"]["Curve"]) | null;
        };
        /** @description Two banks whose rods share throws. Odd cylinders are on the counter-clockwise bank. */
        VeeLayoutEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "vee";
            /** @description Angle between the banks. Default unit: deg. Valid: over 0 and at most 180 deg. */
            vee_angle: components["schemas"]["Quantity"];
            /** @description Direction of each throw, counter-clockwise. The first carries cylinders 1 and 2. Default unit: deg. Default: [0]. */
            throw_angles: components["schemas"]["Curve"];
        };
        /** @description A stored response, held against today's calculation from the same inputs. */
        Verification: {
            /** @description Whether every number, verdict and warning is still the same. */
            matches: boolean;
            /** @description The procedure. */
            procedure: string;
            /** @description The method version of the stored response. */
            stored_method_version: number;
            /** @description Today's method version. */
            current_method_version: number;
            /** @description The calculation id of the stored response. */
            stored_calculation_id: string;
            /** @description Today's, which a new version or a new input changes. */
            current_calculation_id: string;
            /** @description How many differences there are. */
            difference_count: number;
            /** @description Each difference, up to 1000. */
            differences: components["schemas"]["Difference"][];
            /** @description Where only an explanation or the working's form differs. */
            reworded: components["schemas"]["Difference"][];
        };
        /** @description A free ring that the first mass drags through a fluid. */
        ViscousDamper: {
            /**
             * @description Which form this object takes. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            kind: "viscous";
            /** @description Inertia of the ring alone. Its hub is part of the first mass. Default unit: kg*m^2. Valid: 1e-09 to 1000000000 kg*m^2. */
            moment_of_inertia: components["schemas"]["QuantityValue"];
            /** @description Torque per speed of slip. Default unit: N*m*s/rad. Valid: 1e-09 to 1000000000 N*m*s/rad. */
            damping: components["schemas"]["QuantityValue"];
        };
        /** @description A free ring that the first mass drags through a fluid. */
        ViscousDamperEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "viscous";
            /** @description Inertia of the ring alone. Its hub is part of the first mass. Default unit: kg*m^2. Valid: 1e-09 to 1000000000 kg*m^2. */
            moment_of_inertia: components["schemas"]["Quantity"];
            /** @description Torque per speed of slip. Default unit: N*m*s/rad. Valid: 1e-09 to 1000000000 N*m*s/rad. */
            damping: components["schemas"]["Quantity"];
        };
        /** @description One cylinder, its throw and its masses. Angles run counter-clockwise, as the crank turns. */
        WeightedCylinder: {
            /**
             * @description Direction of the cylinder's axis, from x. Default unit: deg. Default: 0 deg.
             * @default 0
             */
            bank_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Direction of its throw on the crankshaft. Default unit: deg. Default: 0 deg.
             * @default 0
             */
            throw_angle?: components["schemas"]["QuantityValue"] | null;
            /**
             * @description Its place along the shaft. Default unit: mm. Default: 0 mm.
             * @default 0
             */
            position?: components["schemas"]["QuantityValue"] | null;
            /** @description This cylinder's piston and its rod's small-end share. Default unit: kg. Valid: at least 0 kg. Default: the engine's. */
            reciprocating_mass?: components["schemas"]["QuantityValue"] | null;
            /** @description What turns with this cylinder's crankpin. Default unit: kg. Valid: at least 0 kg. Default: the engine's. */
            rotating_mass?: components["schemas"]["QuantityValue"] | null;
        };
        /** @description One cylinder, its throw and its masses. Angles run counter-clockwise, as the crank turns. */
        WeightedCylinderEcho: {
            /** @description Direction of the cylinder's axis, from x. Default unit: deg. Default: 0 deg. */
            bank_angle: components["schemas"]["Quantity"];
            /** @description Direction of its throw on the crankshaft. Default unit: deg. Default: 0 deg. */
            throw_angle: components["schemas"]["Quantity"];
            /** @description Its place along the shaft. Default unit: mm. Default: 0 mm. */
            position: components["schemas"]["Quantity"];
            /** @description This cylinder's piston and its rod's small-end share. Default unit: kg. Valid: at least 0 kg. Default: the engine's. */
            reciprocating_mass?: components["schemas"]["Quantity"] | null;
            /** @description What turns with this cylinder's crankpin. Default unit: kg. Valid: at least 0 kg. Default: the engine's. */
            rotating_mass?: components["schemas"]["Quantity"] | null;
        };
        /** @description Any cylinders on any throws, each perhaps with masses of its own. */
        WeightedLayout: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "custom";
            /** @description The cylinders, from number 1. */
            cylinders: components["schemas"]["WeightedCylinder"][];
        };
        /** @description Any cylinders on any throws, each perhaps with masses of its own. */
        WeightedLayoutEcho: {
            /**
             * @description Which form this object takes.
             * @enum {string}
             */
            kind: "custom";
            /** @description The cylinders, from number 1. */
            cylinders: components["schemas"]["WeightedCylinderEcho"][];
        };
        /** @description A drawn wire's tensile strength, A/d^m, with its diameter d in millimetres. */
        WireStrengthLaw: {
            /** @description A, the strength at a diameter of 1 mm. */
            coefficient: components["schemas"]["Quantity"];
            /** @description m, how fast the strength falls as the wire thickens. */
            exponent: number;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type AreasDiagram = components["schemas"]["AreasDiagram"];
export type AreasDiagramEcho = components["schemas"]["AreasDiagramEcho"];
export type Assumption = components["schemas"]["Assumption"];
export type BalanceCurves = components["schemas"]["BalanceCurves"];
export type BalanceLayout = components["schemas"]["BalanceLayout"];
export type BalanceRequest = components["schemas"]["BalanceRequest"];
export type BalanceRequestEcho = components["schemas"]["BalanceRequestEcho"];
export type BalanceResponse = components["schemas"]["BalanceResponse"];
export type BalanceResults = components["schemas"]["BalanceResults"];
export type BalancedCylinder = components["schemas"]["BalancedCylinder"];
export type BatchAnswer = components["schemas"]["BatchAnswer"];
export type BatchItem = components["schemas"]["BatchItem"];
export type BatchRequest = components["schemas"]["BatchRequest"];
export type BatchResponse = components["schemas"]["BatchResponse"];
export type BathSupply = components["schemas"]["BathSupply"];
export type BathSupplyEcho = components["schemas"]["BathSupplyEcho"];
export type BillItem = components["schemas"]["BillItem"];
export type BodyCurves = components["schemas"]["BodyCurves"];
export type BodyState = components["schemas"]["BodyState"];
export type BodySupport = components["schemas"]["BodySupport"];
export type CamAdopt = components["schemas"]["CamAdopt"];
export type CamAdoptEcho = components["schemas"]["CamAdoptEcho"];
export type CamCurves = components["schemas"]["CamCurves"];
export type CamRequest = components["schemas"]["CamRequest"];
export type CamRequestEcho = components["schemas"]["CamRequestEcho"];
export type CamResponse = components["schemas"]["CamResponse"];
export type CamResults = components["schemas"]["CamResults"];
export type CampbellLine = components["schemas"]["CampbellLine"];
export type CapacityOperation = components["schemas"]["CapacityOperation"];
export type CapacityOperationEcho = components["schemas"]["CapacityOperationEcho"];
export type Caution = components["schemas"]["Caution"];
export type CentreCrankshaftAdopt = components["schemas"]["CentreCrankshaftAdopt"];
export type CentreCrankshaftAdoptEcho = components["schemas"]["CentreCrankshaftAdoptEcho"];
export type CentreCrankshaftRequest = components["schemas"]["CentreCrankshaftRequest"];
export type CentreCrankshaftRequestEcho = components["schemas"]["CentreCrankshaftRequestEcho"];
export type CentreCrankshaftResponse = components["schemas"]["CentreCrankshaftResponse"];
export type CentreCrankshaftResults = components["schemas"]["CentreCrankshaftResults"];
export type Check = components["schemas"]["Check"];
export type CoefficientDiagram = components["schemas"]["CoefficientDiagram"];
export type CoefficientDiagramEcho = components["schemas"]["CoefficientDiagramEcho"];
export type ColumnAdopt = components["schemas"]["ColumnAdopt"];
export type ColumnAdoptEcho = components["schemas"]["ColumnAdoptEcho"];
export type ColumnBoxSection = components["schemas"]["ColumnBoxSection"];
export type ColumnBoxSectionEcho = components["schemas"]["ColumnBoxSectionEcho"];
export type ColumnBoxShape = components["schemas"]["ColumnBoxShape"];
export type ColumnBoxShapeEcho = components["schemas"]["ColumnBoxShapeEcho"];
export type ColumnCustomSection = components["schemas"]["ColumnCustomSection"];
export type ColumnCustomSectionEcho = components["schemas"]["ColumnCustomSectionEcho"];
export type ColumnISection = components["schemas"]["ColumnISection"];
export type ColumnISectionEcho = components["schemas"]["ColumnISectionEcho"];
export type ColumnIShape = components["schemas"]["ColumnIShape"];
export type ColumnIShapeEcho = components["schemas"]["ColumnIShapeEcho"];
export type ColumnRectangleSection = components["schemas"]["ColumnRectangleSection"];
export type ColumnRectangleSectionEcho = components["schemas"]["ColumnRectangleSectionEcho"];
export type ColumnRectangleShape = components["schemas"]["ColumnRectangleShape"];
export type ColumnRectangleShapeEcho = components["schemas"]["ColumnRectangleShapeEcho"];
export type ColumnRequest = components["schemas"]["ColumnRequest"];
export type ColumnRequestEcho = components["schemas"]["ColumnRequestEcho"];
export type ColumnResponse = components["schemas"]["ColumnResponse"];
export type ColumnResults = components["schemas"]["ColumnResults"];
export type ColumnRoundSection = components["schemas"]["ColumnRoundSection"];
export type ColumnRoundSectionEcho = components["schemas"]["ColumnRoundSectionEcho"];
export type ColumnRoundShape = components["schemas"]["ColumnRoundShape"];
export type ColumnRoundShapeEcho = components["schemas"]["ColumnRoundShapeEcho"];
export type ColumnSection = components["schemas"]["ColumnSection"];
export type ColumnShape = components["schemas"]["ColumnShape"];
export type ColumnTubeSection = components["schemas"]["ColumnTubeSection"];
export type ColumnTubeSectionEcho = components["schemas"]["ColumnTubeSectionEcho"];
export type ColumnTubeShape = components["schemas"]["ColumnTubeShape"];
export type ColumnTubeShapeEcho = components["schemas"]["ColumnTubeShapeEcho"];
export type CompressionSpringAdopt = components["schemas"]["CompressionSpringAdopt"];
export type CompressionSpringAdoptEcho = components["schemas"]["CompressionSpringAdoptEcho"];
export type CompressionSpringRequest = components["schemas"]["CompressionSpringRequest"];
export type CompressionSpringRequestEcho = components["schemas"]["CompressionSpringRequestEcho"];
export type CompressionSpringResponse = components["schemas"]["CompressionSpringResponse"];
export type CompressionSpringResults = components["schemas"]["CompressionSpringResults"];
export type ConcentrationFactors = components["schemas"]["ConcentrationFactors"];
export type ConicalSpringAdopt = components["schemas"]["ConicalSpringAdopt"];
export type ConicalSpringAdoptEcho = components["schemas"]["ConicalSpringAdoptEcho"];
export type ConicalSpringCurves = components["schemas"]["ConicalSpringCurves"];
export type ConicalSpringRequest = components["schemas"]["ConicalSpringRequest"];
export type ConicalSpringRequestEcho = components["schemas"]["ConicalSpringRequestEcho"];
export type ConicalSpringResponse = components["schemas"]["ConicalSpringResponse"];
export type ConicalSpringResults = components["schemas"]["ConicalSpringResults"];
export type ConnectingRodAdopt = components["schemas"]["ConnectingRodAdopt"];
export type ConnectingRodAdoptEcho = components["schemas"]["ConnectingRodAdoptEcho"];
export type ConnectingRodRequest = components["schemas"]["ConnectingRodRequest"];
export type ConnectingRodRequestEcho = components["schemas"]["ConnectingRodRequestEcho"];
export type ConnectingRodResponse = components["schemas"]["ConnectingRodResponse"];
export type ConnectingRodResults = components["schemas"]["ConnectingRodResults"];
export type CountValue = components["schemas"]["CountValue"];
export type CoupleSupport = components["schemas"]["CoupleSupport"];
export type CoupleSupportEcho = components["schemas"]["CoupleSupportEcho"];
export type CrankNotch = components["schemas"]["CrankNotch"];
export type CrankSweep = components["schemas"]["CrankSweep"];
export type CrankSweepEcho = components["schemas"]["CrankSweepEcho"];
export type CrankpinLoad = components["schemas"]["CrankpinLoad"];
export type CrankshaftFatigueRequest = components["schemas"]["CrankshaftFatigueRequest"];
export type CrankshaftFatigueRequestEcho = components["schemas"]["CrankshaftFatigueRequestEcho"];
export type CrankshaftFatigueResponse = components["schemas"]["CrankshaftFatigueResponse"];
export type CrankshaftFatigueResults = components["schemas"]["CrankshaftFatigueResults"];
export type CriticalSpeed = components["schemas"]["CriticalSpeed"];
export type Curve = components["schemas"]["Curve"];
export type CustomCylinder = components["schemas"]["CustomCylinder"];
export type CustomCylinderEcho = components["schemas"]["CustomCylinderEcho"];
export type CustomLayout = components["schemas"]["CustomLayout"];
export type CustomLayoutEcho = components["schemas"]["CustomLayoutEcho"];
export type CycleCurves = components["schemas"]["CycleCurves"];
export type CycleDiagram = components["schemas"]["CycleDiagram"];
export type CycleHarmonic = components["schemas"]["CycleHarmonic"];
export type CycleLayout = components["schemas"]["CycleLayout"];
export type CycleRequest = components["schemas"]["CycleRequest"];
export type CycleRequestEcho = components["schemas"]["CycleRequestEcho"];
export type CycleResponse = components["schemas"]["CycleResponse"];
export type CycleResults = components["schemas"]["CycleResults"];
export type CylinderAdopt = components["schemas"]["CylinderAdopt"];
export type CylinderAdoptEcho = components["schemas"]["CylinderAdoptEcho"];
export type CylinderPressure = components["schemas"]["CylinderPressure"];
export type CylinderRequest = components["schemas"]["CylinderRequest"];
export type CylinderRequestEcho = components["schemas"]["CylinderRequestEcho"];
export type CylinderResponse = components["schemas"]["CylinderResponse"];
export type CylinderResults = components["schemas"]["CylinderResults"];
export type DeviationsTolerance = components["schemas"]["DeviationsTolerance"];
export type DeviationsToleranceEcho = components["schemas"]["DeviationsToleranceEcho"];
export type DieselCycle = components["schemas"]["DieselCycle"];
export type DieselCycleEcho = components["schemas"]["DieselCycleEcho"];
export type Difference = components["schemas"]["Difference"];
export type DiscSpringAdopt = components["schemas"]["DiscSpringAdopt"];
export type DiscSpringAdoptEcho = components["schemas"]["DiscSpringAdoptEcho"];
export type DiscSpringCurves = components["schemas"]["DiscSpringCurves"];
export type DiscSpringRequest = components["schemas"]["DiscSpringRequest"];
export type DiscSpringRequestEcho = components["schemas"]["DiscSpringRequestEcho"];
export type DiscSpringResponse = components["schemas"]["DiscSpringResponse"];
export type DiscSpringResults = components["schemas"]["DiscSpringResults"];
export type DiscWheel = components["schemas"]["DiscWheel"];
export type DiscWheelEcho = components["schemas"]["DiscWheelEcho"];
export type Document = components["schemas"]["Document"];
export type DualCycle = components["schemas"]["DualCycle"];
export type DualCycleEcho = components["schemas"]["DualCycleEcho"];
export type EnergyDiagram = components["schemas"]["EnergyDiagram"];
export type EnergyDiagramEcho = components["schemas"]["EnergyDiagramEcho"];
export type EnergyOperation = components["schemas"]["EnergyOperation"];
export type EnergyOperationEcho = components["schemas"]["EnergyOperationEcho"];
export type EngineBalance = components["schemas"]["EngineBalance"];
export type EngineBalanceEcho = components["schemas"]["EngineBalanceEcho"];
export type EngineBearing = components["schemas"]["EngineBearing"];
export type EngineBearingEcho = components["schemas"]["EngineBearingEcho"];
export type EngineConnectingRod = components["schemas"]["EngineConnectingRod"];
export type EngineConnectingRodEcho = components["schemas"]["EngineConnectingRodEcho"];
export type EngineCrankshaft = components["schemas"]["EngineCrankshaft"];
export type EngineCrankshaftEcho = components["schemas"]["EngineCrankshaftEcho"];
export type EngineCrankshaftFatigue = components["schemas"]["EngineCrankshaftFatigue"];
export type EngineCrankshaftFatigueEcho = components["schemas"]["EngineCrankshaftFatigueEcho"];
export type EngineCycle = components["schemas"]["EngineCycle"];
export type EngineCycleEcho = components["schemas"]["EngineCycleEcho"];
export type EngineCylinder = components["schemas"]["EngineCylinder"];
export type EngineCylinderEcho = components["schemas"]["EngineCylinderEcho"];
export type EngineDesignAdopt = components["schemas"]["EngineDesignAdopt"];
export type EngineDesignAdoptEcho = components["schemas"]["EngineDesignAdoptEcho"];
export type EngineDesignRequest = components["schemas"]["EngineDesignRequest"];
export type EngineDesignRequestEcho = components["schemas"]["EngineDesignRequestEcho"];
export type EngineDesignResponse = components["schemas"]["EngineDesignResponse"];
export type EngineDesignResults = components["schemas"]["EngineDesignResults"];
export type EngineFlywheel = components["schemas"]["EngineFlywheel"];
export type EngineFlywheelEcho = components["schemas"]["EngineFlywheelEcho"];
export type EnginePiston = components["schemas"]["EnginePiston"];
export type EnginePistonEcho = components["schemas"]["EnginePistonEcho"];
export type EngineRequests = components["schemas"]["EngineRequests"];
export type EngineTorsionalVibration = components["schemas"]["EngineTorsionalVibration"];
export type EngineTorsionalVibrationEcho = components["schemas"]["EngineTorsionalVibrationEcho"];
export type EngineValveTrain = components["schemas"]["EngineValveTrain"];
export type EngineValveTrainEcho = components["schemas"]["EngineValveTrainEcho"];
export type EquilibriumRequest = components["schemas"]["EquilibriumRequest"];
export type EquilibriumRequestEcho = components["schemas"]["EquilibriumRequestEcho"];
export type EquilibriumResponse = components["schemas"]["EquilibriumResponse"];
export type EquilibriumResults = components["schemas"]["EquilibriumResults"];
export type EquivalentMassesRequest = components["schemas"]["EquivalentMassesRequest"];
export type EquivalentMassesRequestEcho = components["schemas"]["EquivalentMassesRequestEcho"];
export type EquivalentMassesResponse = components["schemas"]["EquivalentMassesResponse"];
export type EquivalentMassesResults = components["schemas"]["EquivalentMassesResults"];
export type ExcitingHarmonic = components["schemas"]["ExcitingHarmonic"];
export type ExcitingHarmonicEcho = components["schemas"]["ExcitingHarmonicEcho"];
export type ExportRequest = components["schemas"]["ExportRequest"];
export type ExtensionSpringAdopt = components["schemas"]["ExtensionSpringAdopt"];
export type ExtensionSpringAdoptEcho = components["schemas"]["ExtensionSpringAdoptEcho"];
export type ExtensionSpringRequest = components["schemas"]["ExtensionSpringRequest"];
export type ExtensionSpringRequestEcho = components["schemas"]["ExtensionSpringRequestEcho"];
export type ExtensionSpringResponse = components["schemas"]["ExtensionSpringResponse"];
export type ExtensionSpringResults = components["schemas"]["ExtensionSpringResults"];
export type ExtraMass = components["schemas"]["ExtraMass"];
export type ExtraMassEcho = components["schemas"]["ExtraMassEcho"];
export type ExtremeCrankpinForces = components["schemas"]["ExtremeCrankpinForces"];
export type ExtremeCrankpinForcesEcho = components["schemas"]["ExtremeCrankpinForcesEcho"];
export type FatigueAdopt = components["schemas"]["FatigueAdopt"];
export type FatigueAdoptEcho = components["schemas"]["FatigueAdoptEcho"];
export type FatigueRequest = components["schemas"]["FatigueRequest"];
export type FatigueRequestEcho = components["schemas"]["FatigueRequestEcho"];
export type FatigueResponse = components["schemas"]["FatigueResponse"];
export type FatigueResults = components["schemas"]["FatigueResults"];
export type FieldError = components["schemas"]["FieldError"];
export type FitRequest = components["schemas"]["FitRequest"];
export type FitRequestEcho = components["schemas"]["FitRequestEcho"];
export type FitResponse = components["schemas"]["FitResponse"];
export type FitResults = components["schemas"]["FitResults"];
export type FitTolerance = components["schemas"]["FitTolerance"];
export type FlywheelDesignAdopt = components["schemas"]["FlywheelDesignAdopt"];
export type FlywheelDesignAdoptEcho = components["schemas"]["FlywheelDesignAdoptEcho"];
export type FlywheelDesignRequest = components["schemas"]["FlywheelDesignRequest"];
export type FlywheelDesignRequestEcho = components["schemas"]["FlywheelDesignRequestEcho"];
export type FlywheelDesignResponse = components["schemas"]["FlywheelDesignResponse"];
export type FlywheelDesignResults = components["schemas"]["FlywheelDesignResults"];
export type FlywheelEnergyRequest = components["schemas"]["FlywheelEnergyRequest"];
export type FlywheelEnergyRequestEcho = components["schemas"]["FlywheelEnergyRequestEcho"];
export type FlywheelEnergyResponse = components["schemas"]["FlywheelEnergyResponse"];
export type FlywheelEnergyResults = components["schemas"]["FlywheelEnergyResults"];
export type FlywheelForm = components["schemas"]["FlywheelForm"];
export type ForceCycle = components["schemas"]["ForceCycle"];
export type ForceCycleEcho = components["schemas"]["ForceCycleEcho"];
export type FourBarEffort = components["schemas"]["FourBarEffort"];
export type FourBarEffortEcho = components["schemas"]["FourBarEffortEcho"];
export type FourBarForce = components["schemas"]["FourBarForce"];
export type FourBarForceEcho = components["schemas"]["FourBarForceEcho"];
export type FourBarLink = components["schemas"]["FourBarLink"];
export type FourBarLinkEcho = components["schemas"]["FourBarLinkEcho"];
export type FourBarLoad = components["schemas"]["FourBarLoad"];
export type FourBarRequest = components["schemas"]["FourBarRequest"];
export type FourBarRequestEcho = components["schemas"]["FourBarRequestEcho"];
export type FourBarResponse = components["schemas"]["FourBarResponse"];
export type FourBarResults = components["schemas"]["FourBarResults"];
export type FourBarSweep = components["schemas"]["FourBarSweep"];
export type FourBarTorque = components["schemas"]["FourBarTorque"];
export type FourBarTorqueEcho = components["schemas"]["FourBarTorqueEcho"];
export type FourStrokeDiagram = components["schemas"]["FourStrokeDiagram"];
export type FourStrokeDiagramEcho = components["schemas"]["FourStrokeDiagramEcho"];
export type GearboxGearResults = components["schemas"]["GearboxGearResults"];
export type GearboxLayout = components["schemas"]["GearboxLayout"];
export type GearboxRequest = components["schemas"]["GearboxRequest"];
export type GearboxRequestEcho = components["schemas"]["GearboxRequestEcho"];
export type GearboxResponse = components["schemas"]["GearboxResponse"];
export type GearboxResults = components["schemas"]["GearboxResults"];
export type GivenConcentrationFactors = components["schemas"]["GivenConcentrationFactors"];
export type GivenConcentrationFactorsEcho = components["schemas"]["GivenConcentrationFactorsEcho"];
export type GrooveSupply = components["schemas"]["GrooveSupply"];
export type GrooveSupplyEcho = components["schemas"]["GrooveSupplyEcho"];
export type HShank = components["schemas"]["HShank"];
export type HShankEcho = components["schemas"]["HShankEcho"];
export type HarmonicDiagram = components["schemas"]["HarmonicDiagram"];
export type HarmonicDiagramEcho = components["schemas"]["HarmonicDiagramEcho"];
export type HarmonicDiagramTerm = components["schemas"]["HarmonicDiagramTerm"];
export type HarmonicDiagramTermEcho = components["schemas"]["HarmonicDiagramTermEcho"];
export type Health = components["schemas"]["Health"];
export type HoleSupply = components["schemas"]["HoleSupply"];
export type HoleSupplyEcho = components["schemas"]["HoleSupplyEcho"];
export type IShank = components["schemas"]["IShank"];
export type IShankEcho = components["schemas"]["IShankEcho"];
export type InertiaTorque = components["schemas"]["InertiaTorque"];
export type InertiaTorqueEcho = components["schemas"]["InertiaTorqueEcho"];
export type InputShare = components["schemas"]["InputShare"];
export type IsoTolerance = components["schemas"]["IsoTolerance"];
export type IsoToleranceEcho = components["schemas"]["IsoToleranceEcho"];
export type JointCurves = components["schemas"]["JointCurves"];
export type JournalBearingCurves = components["schemas"]["JournalBearingCurves"];
export type JournalBearingRequest = components["schemas"]["JournalBearingRequest"];
export type JournalBearingRequestEcho = components["schemas"]["JournalBearingRequestEcho"];
export type JournalBearingResponse = components["schemas"]["JournalBearingResponse"];
export type JournalBearingResults = components["schemas"]["JournalBearingResults"];
export type KnownForce = components["schemas"]["KnownForce"];
export type KnownForceEcho = components["schemas"]["KnownForceEcho"];
export type KnownLoad = components["schemas"]["KnownLoad"];
export type KnownTorque = components["schemas"]["KnownTorque"];
export type KnownTorqueEcho = components["schemas"]["KnownTorqueEcho"];
export type LayshaftLayout = components["schemas"]["LayshaftLayout"];
export type LayshaftLayoutEcho = components["schemas"]["LayshaftLayoutEcho"];
export type LeafSpringAdopt = components["schemas"]["LeafSpringAdopt"];
export type LeafSpringAdoptEcho = components["schemas"]["LeafSpringAdoptEcho"];
export type LeafSpringRequest = components["schemas"]["LeafSpringRequest"];
export type LeafSpringRequestEcho = components["schemas"]["LeafSpringRequestEcho"];
export type LeafSpringResponse = components["schemas"]["LeafSpringResponse"];
export type LeafSpringResults = components["schemas"]["LeafSpringResults"];
export type LimitsTolerance = components["schemas"]["LimitsTolerance"];
export type LimitsToleranceEcho = components["schemas"]["LimitsToleranceEcho"];
export type LineSupport = components["schemas"]["LineSupport"];
export type LineSupportEcho = components["schemas"]["LineSupportEcho"];
export type LinearDriver = components["schemas"]["LinearDriver"];
export type LinearDriverEcho = components["schemas"]["LinearDriverEcho"];
export type LinearSweep = components["schemas"]["LinearSweep"];
export type LinearSweepEcho = components["schemas"]["LinearSweepEcho"];
export type LinkageBody = components["schemas"]["LinkageBody"];
export type LinkageBodyEcho = components["schemas"]["LinkageBodyEcho"];
export type LinkageDriver = components["schemas"]["LinkageDriver"];
export type LinkageEffort = components["schemas"]["LinkageEffort"];
export type LinkageEffortEcho = components["schemas"]["LinkageEffortEcho"];
export type LinkageForce = components["schemas"]["LinkageForce"];
export type LinkageForceEcho = components["schemas"]["LinkageForceEcho"];
export type LinkageLoad = components["schemas"]["LinkageLoad"];
export type LinkagePin = components["schemas"]["LinkagePin"];
export type LinkagePinEcho = components["schemas"]["LinkagePinEcho"];
export type LinkageRequest = components["schemas"]["LinkageRequest"];
export type LinkageRequestEcho = components["schemas"]["LinkageRequestEcho"];
export type LinkageResponse = components["schemas"]["LinkageResponse"];
export type LinkageResults = components["schemas"]["LinkageResults"];
export type LinkageSlider = components["schemas"]["LinkageSlider"];
export type LinkageSliderEcho = components["schemas"]["LinkageSliderEcho"];
export type LinkageSpring = components["schemas"]["LinkageSpring"];
export type LinkageSpringEcho = components["schemas"]["LinkageSpringEcho"];
export type LinkageSweep = components["schemas"]["LinkageSweep"];
export type LinkageTorque = components["schemas"]["LinkageTorque"];
export type LinkageTorqueEcho = components["schemas"]["LinkageTorqueEcho"];
export type LinkageTravel = components["schemas"]["LinkageTravel"];
export type LoadDiagram = components["schemas"]["LoadDiagram"];
export type Material = components["schemas"]["Material"];
export type MaterialList = components["schemas"]["MaterialList"];
export type MomentCycle = components["schemas"]["MomentCycle"];
export type MomentCycleEcho = components["schemas"]["MomentCycleEcho"];
export type Oil = components["schemas"]["Oil"];
export type OilHole = components["schemas"]["OilHole"];
export type OilHoleEcho = components["schemas"]["OilHoleEcho"];
export type OilSupply = components["schemas"]["OilSupply"];
export type OilViscosities = components["schemas"]["OilViscosities"];
export type OilViscositiesEcho = components["schemas"]["OilViscositiesEcho"];
export type OrderCurve = components["schemas"]["OrderCurve"];
export type OttoCycle = components["schemas"]["OttoCycle"];
export type OttoCycleEcho = components["schemas"]["OttoCycleEcho"];
export type PartRequest = components["schemas"]["PartRequest"];
export type PinState = components["schemas"]["PinState"];
export type PinSupport = components["schemas"]["PinSupport"];
export type PinSupportEcho = components["schemas"]["PinSupportEcho"];
export type PistonAdopt = components["schemas"]["PistonAdopt"];
export type PistonAdoptEcho = components["schemas"]["PistonAdoptEcho"];
export type PistonRequest = components["schemas"]["PistonRequest"];
export type PistonRequestEcho = components["schemas"]["PistonRequestEcho"];
export type PistonResponse = components["schemas"]["PistonResponse"];
export type PistonResults = components["schemas"]["PistonResults"];
export type PlaneCounterweight = components["schemas"]["PlaneCounterweight"];
export type PlanetaryLayout = components["schemas"]["PlanetaryLayout"];
export type PlanetaryLayoutEcho = components["schemas"]["PlanetaryLayoutEcho"];
export type PointPath = components["schemas"]["PointPath"];
export type PointState = components["schemas"]["PointState"];
export type PointsDiagram = components["schemas"]["PointsDiagram"];
export type PointsDiagramEcho = components["schemas"]["PointsDiagramEcho"];
export type PressOperation = components["schemas"]["PressOperation"];
export type PressRequest = components["schemas"]["PressRequest"];
export type PressRequestEcho = components["schemas"]["PressRequestEcho"];
export type PressResponse = components["schemas"]["PressResponse"];
export type PressResults = components["schemas"]["PressResults"];
export type PressureTable = components["schemas"]["PressureTable"];
export type PressureTableEcho = components["schemas"]["PressureTableEcho"];
export type PressureTrace = components["schemas"]["PressureTrace"];
export type PressureTraceEcho = components["schemas"]["PressureTraceEcho"];
export type Problem = components["schemas"]["Problem"];
export type ProcedureList = components["schemas"]["ProcedureList"];
export type ProcedureSummary = components["schemas"]["ProcedureSummary"];
export type PunchOperation = components["schemas"]["PunchOperation"];
export type PunchOperationEcho = components["schemas"]["PunchOperationEcho"];
export type Quantity = components["schemas"]["Quantity"];
export type QuantityValue = components["schemas"]["QuantityValue"];
export type RadialLayout = components["schemas"]["RadialLayout"];
export type RadialLayoutEcho = components["schemas"]["RadialLayoutEcho"];
export type RatioValue = components["schemas"]["RatioValue"];
export type Readiness = components["schemas"]["Readiness"];
export type Record = components["schemas"]["Record"];
export type RectangularShank = components["schemas"]["RectangularShank"];
export type RectangularShankEcho = components["schemas"]["RectangularShankEcho"];
export type ResonatorCylinder = components["schemas"]["ResonatorCylinder"];
export type ResonatorCylinderEcho = components["schemas"]["ResonatorCylinderEcho"];
export type ResonatorRequest = components["schemas"]["ResonatorRequest"];
export type ResonatorRequestEcho = components["schemas"]["ResonatorRequestEcho"];
export type ResonatorResponse = components["schemas"]["ResonatorResponse"];
export type ResonatorResults = components["schemas"]["ResonatorResults"];
export type RimWheel = components["schemas"]["RimWheel"];
export type RimWheelEcho = components["schemas"]["RimWheelEcho"];
export type RockerArmAdopt = components["schemas"]["RockerArmAdopt"];
export type RockerArmAdoptEcho = components["schemas"]["RockerArmAdoptEcho"];
export type RockerArmRequest = components["schemas"]["RockerArmRequest"];
export type RockerArmRequestEcho = components["schemas"]["RockerArmRequestEcho"];
export type RockerArmResponse = components["schemas"]["RockerArmResponse"];
export type RockerArmResults = components["schemas"]["RockerArmResults"];
export type RockerISection = components["schemas"]["RockerISection"];
export type RockerISectionEcho = components["schemas"]["RockerISectionEcho"];
export type RockerRectangle = components["schemas"]["RockerRectangle"];
export type RockerRectangleEcho = components["schemas"]["RockerRectangleEcho"];
export type RockerSection = components["schemas"]["RockerSection"];
export type RodThrustTrace = components["schemas"]["RodThrustTrace"];
export type RodThrustTraceEcho = components["schemas"]["RodThrustTraceEcho"];
export type RotaryDriver = components["schemas"]["RotaryDriver"];
export type RotaryDriverEcho = components["schemas"]["RotaryDriverEcho"];
export type RotarySweep = components["schemas"]["RotarySweep"];
export type RotarySweepEcho = components["schemas"]["RotarySweepEcho"];
export type RoundShank = components["schemas"]["RoundShank"];
export type RoundShankEcho = components["schemas"]["RoundShankEcho"];
export type SafetyValve = components["schemas"]["SafetyValve"];
export type SafetyValveEcho = components["schemas"]["SafetyValveEcho"];
export type ShaftVibration = components["schemas"]["ShaftVibration"];
export type ShakingCouple = components["schemas"]["ShakingCouple"];
export type ShakingForce = components["schemas"]["ShakingForce"];
export type ShankSection = components["schemas"]["ShankSection"];
export type ShearOperation = components["schemas"]["ShearOperation"];
export type ShearOperationEcho = components["schemas"]["ShearOperationEcho"];
export type SideCrankshaftAdopt = components["schemas"]["SideCrankshaftAdopt"];
export type SideCrankshaftAdoptEcho = components["schemas"]["SideCrankshaftAdoptEcho"];
export type SideCrankshaftRequest = components["schemas"]["SideCrankshaftRequest"];
export type SideCrankshaftRequestEcho = components["schemas"]["SideCrankshaftRequestEcho"];
export type SideCrankshaftResponse = components["schemas"]["SideCrankshaftResponse"];
export type SideCrankshaftResults = components["schemas"]["SideCrankshaftResults"];
export type SizedCount = components["schemas"]["SizedCount"];
export type SizedOrPlainQuantity = components["schemas"]["SizedOrPlainQuantity"];
export type SizedQuantity = components["schemas"]["SizedQuantity"];
export type SliderCrankRequest = components["schemas"]["SliderCrankRequest"];
export type SliderCrankRequestEcho = components["schemas"]["SliderCrankRequestEcho"];
export type SliderCrankResponse = components["schemas"]["SliderCrankResponse"];
export type SliderCrankResults = components["schemas"]["SliderCrankResults"];
export type SliderCrankSweep = components["schemas"]["SliderCrankSweep"];
export type SliderCrankSweepEcho = components["schemas"]["SliderCrankSweepEcho"];
export type SliderCurves = components["schemas"]["SliderCurves"];
export type SliderState = components["schemas"]["SliderState"];
export type SpiralSpringAdopt = components["schemas"]["SpiralSpringAdopt"];
export type SpiralSpringAdoptEcho = components["schemas"]["SpiralSpringAdoptEcho"];
export type SpiralSpringRequest = components["schemas"]["SpiralSpringRequest"];
export type SpiralSpringRequestEcho = components["schemas"]["SpiralSpringRequestEcho"];
export type SpiralSpringResponse = components["schemas"]["SpiralSpringResponse"];
export type SpiralSpringResults = components["schemas"]["SpiralSpringResults"];
export type SpringWire = components["schemas"]["SpringWire"];
export type Step = components["schemas"]["Step"];
export type StressCycle = components["schemas"]["StressCycle"];
export type StressCycleEcho = components["schemas"]["StressCycleEcho"];
export type StudyRange = components["schemas"]["StudyRange"];
export type StudyRequest = components["schemas"]["StudyRequest"];
export type StudyResponse = components["schemas"]["StudyResponse"];
export type StudyRow = components["schemas"]["StudyRow"];
export type SupportReaction = components["schemas"]["SupportReaction"];
export type SweptCrank = components["schemas"]["SweptCrank"];
export type SwingTest = components["schemas"]["SwingTest"];
export type SwingTestEcho = components["schemas"]["SwingTestEcho"];
export type TableResponse = components["schemas"]["TableResponse"];
export type TableRow = components["schemas"]["TableRow"];
export type Term = components["schemas"]["Term"];
export type TorqueCycle = components["schemas"]["TorqueCycle"];
export type TorqueCycleEcho = components["schemas"]["TorqueCycleEcho"];
export type TorsionalDamper = components["schemas"]["TorsionalDamper"];
export type TorsionalMass = components["schemas"]["TorsionalMass"];
export type TorsionalMassEcho = components["schemas"]["TorsionalMassEcho"];
export type TorsionalMode = components["schemas"]["TorsionalMode"];
export type TorsionalShaft = components["schemas"]["TorsionalShaft"];
export type TorsionalShaftEcho = components["schemas"]["TorsionalShaftEcho"];
export type TorsionalVibrationCurves = components["schemas"]["TorsionalVibrationCurves"];
export type TorsionalVibrationRequest = components["schemas"]["TorsionalVibrationRequest"];
export type TorsionalVibrationRequestEcho = components["schemas"]["TorsionalVibrationRequestEcho"];
export type TorsionalVibrationResponse = components["schemas"]["TorsionalVibrationResponse"];
export type TorsionalVibrationResults = components["schemas"]["TorsionalVibrationResults"];
export type TrainGear = components["schemas"]["TrainGear"];
export type TrainGearEcho = components["schemas"]["TrainGearEcho"];
export type TrainMemberResults = components["schemas"]["TrainMemberResults"];
export type TrainMesh = components["schemas"]["TrainMesh"];
export type TrainMeshEcho = components["schemas"]["TrainMeshEcho"];
export type TrainMeshResults = components["schemas"]["TrainMeshResults"];
export type TrainRequest = components["schemas"]["TrainRequest"];
export type TrainRequestEcho = components["schemas"]["TrainRequestEcho"];
export type TrainResponse = components["schemas"]["TrainResponse"];
export type TrainResults = components["schemas"]["TrainResults"];
export type TunedDamper = components["schemas"]["TunedDamper"];
export type TunedDamperEcho = components["schemas"]["TunedDamperEcho"];
export type TurningMomentCurves = components["schemas"]["TurningMomentCurves"];
export type TurningMomentDiagram = components["schemas"]["TurningMomentDiagram"];
export type TurningMomentRequest = components["schemas"]["TurningMomentRequest"];
export type TurningMomentRequestEcho = components["schemas"]["TurningMomentRequestEcho"];
export type TurningMomentResponse = components["schemas"]["TurningMomentResponse"];
export type TurningMomentResults = components["schemas"]["TurningMomentResults"];
export type ValveAdopt = components["schemas"]["ValveAdopt"];
export type ValveAdoptEcho = components["schemas"]["ValveAdoptEcho"];
export type ValveRequest = components["schemas"]["ValveRequest"];
export type ValveRequestEcho = components["schemas"]["ValveRequestEcho"];
export type ValveResponse = components["schemas"]["ValveResponse"];
export type ValveResults = components["schemas"]["ValveResults"];
export type ValveTrainAdopt = components["schemas"]["ValveTrainAdopt"];
export type ValveTrainAdoptEcho = components["schemas"]["ValveTrainAdoptEcho"];
export type ValveTrainCam = components["schemas"]["ValveTrainCam"];
export type ValveTrainCamEcho = components["schemas"]["ValveTrainCamEcho"];
export type ValveTrainRequest = components["schemas"]["ValveTrainRequest"];
export type ValveTrainRequestEcho = components["schemas"]["ValveTrainRequestEcho"];
export type ValveTrainResponse = components["schemas"]["ValveTrainResponse"];
export type ValveTrainResults = components["schemas"]["ValveTrainResults"];
export type ValveTrainRockerArm = components["schemas"]["ValveTrainRockerArm"];
export type ValveTrainRockerArmEcho = components["schemas"]["ValveTrainRockerArmEcho"];
export type ValveTrainSpring = components["schemas"]["ValveTrainSpring"];
export type ValveTrainSpringEcho = components["schemas"]["ValveTrainSpringEcho"];
export type ValveTrainValve = components["schemas"]["ValveTrainValve"];
export type ValveTrainValveEcho = components["schemas"]["ValveTrainValveEcho"];
export type Vector = components["schemas"]["Vector"];
export type VeeLayout = components["schemas"]["VeeLayout"];
export type VeeLayoutEcho = components["schemas"]["VeeLayoutEcho"];
export type Verification = components["schemas"]["Verification"];
export type ViscousDamper = components["schemas"]["ViscousDamper"];
export type ViscousDamperEcho = components["schemas"]["ViscousDamperEcho"];
export type WeightedCylinder = components["schemas"]["WeightedCylinder"];
export type WeightedCylinderEcho = components["schemas"]["WeightedCylinderEcho"];
export type WeightedLayout = components["schemas"]["WeightedLayout"];
export type WeightedLayoutEcho = components["schemas"]["WeightedLayoutEcho"];
export type WireStrengthLaw = components["schemas"]["WireStrengthLaw"];
