#include "import/ifc/types.h"

#include <glib.h>
#include <stdlib.h>

/* In alphabetical order, without regard to case. */
/* clang-format off */
static const char *const ELEMENTS[] = {
    "IfcActuator", "IfcAirTerminal", "IfcAirTerminalBox", "IfcAirToAirHeatRecovery", "IfcAlarm",
    "IfcAudioVisualAppliance", "IfcBeam", "IfcBeamStandardCase", "IfcBearing", "IfcBoiler",
    "IfcBorehole", "IfcBuildingElementPart", "IfcBuildingElementProxy", "IfcBuiltElement",
    "IfcBurner", "IfcCableCarrierFitting", "IfcCableCarrierSegment", "IfcCableFitting",
    "IfcCableSegment", "IfcCaissonFoundation", "IfcChiller", "IfcChimney", "IfcCivilElement",
    "IfcCoil", "IfcColumn", "IfcColumnStandardCase", "IfcCommunicationsAppliance", "IfcCompressor",
    "IfcCondenser", "IfcController", "IfcConveyorSegment", "IfcCooledBeam", "IfcCoolingTower",
    "IfcCourse", "IfcCovering", "IfcCurtainWall", "IfcDamper", "IfcDeepFoundation",
    "IfcDiscreteAccessory", "IfcDistributionBoard", "IfcDistributionChamberElement",
    "IfcDistributionControlElement", "IfcDistributionElement", "IfcDistributionFlowElement",
    "IfcDoor", "IfcDoorStandardCase", "IfcDuctFitting", "IfcDuctSegment", "IfcDuctSilencer",
    "IfcEarthworksElement", "IfcEarthworksFill", "IfcElectricalElement", "IfcElectricAppliance",
    "IfcElectricDistributionBoard", "IfcElectricDistributionPoint", "IfcElectricFlowStorageDevice",
    "IfcElectricFlowTreatmentDevice", "IfcElectricGenerator", "IfcElectricMotor",
    "IfcElectricTimeControl", "IfcElementAssembly", "IfcEnergyConversionDevice", "IfcEngine",
    "IfcEquipmentElement", "IfcEvaporativeCooler", "IfcEvaporator", "IfcFan", "IfcFastener",
    "IfcFilter", "IfcFireSuppressionTerminal", "IfcFlowController", "IfcFlowFitting",
    "IfcFlowInstrument", "IfcFlowMeter", "IfcFlowMovingDevice", "IfcFlowSegment",
    "IfcFlowStorageDevice", "IfcFlowTerminal", "IfcFlowTreatmentDevice", "IfcFooting",
    "IfcFurnishingElement", "IfcFurniture", "IfcGeographicElement", "IfcGeomodel", "IfcGeoslice",
    "IfcGeotechnicalStratum", "IfcHeatExchanger", "IfcHumidifier", "IfcImpactProtectionDevice",
    "IfcInterceptor", "IfcJunctionBox", "IfcKerb", "IfcLamp", "IfcLightFixture",
    "IfcLiquidTerminal", "IfcMechanicalFastener", "IfcMedicalDevice", "IfcMember",
    "IfcMemberStandardCase", "IfcMobileTelecommunicationsAppliance", "IfcMooringDevice",
    "IfcMotorConnection", "IfcNavigationElement", "IfcOutlet", "IfcPavement", "IfcPile",
    "IfcPipeFitting", "IfcPipeSegment", "IfcPlate", "IfcPlateStandardCase", "IfcProjectionElement",
    "IfcProtectiveDevice", "IfcProtectiveDeviceTrippingUnit", "IfcPump", "IfcRail", "IfcRailing",
    "IfcRamp", "IfcRampFlight", "IfcReinforcedSoil", "IfcReinforcingBar", "IfcReinforcingMesh",
    "IfcRoof", "IfcSanitaryTerminal", "IfcSensor", "IfcShadingDevice", "IfcSign", "IfcSignal",
    "IfcSlab", "IfcSlabElementedCase", "IfcSlabStandardCase", "IfcSolarDevice", "IfcSpaceHeater",
    "IfcStackTerminal", "IfcStair", "IfcStairFlight", "IfcSurfaceFeature", "IfcSwitchingDevice",
    "IfcSystemFurnitureElement", "IfcTank", "IfcTendon", "IfcTendonAnchor", "IfcTendonConduit",
    "IfcTrackElement", "IfcTransformer", "IfcTransportElement", "IfcTubeBundle",
    "IfcUnitaryControlElement", "IfcUnitaryEquipment", "IfcValve", "IfcVehicle",
    "IfcVibrationDamper", "IfcVibrationIsolator", "IfcWall", "IfcWallElementedCase",
    "IfcWallStandardCase", "IfcWasteTerminal", "IfcWindow", "IfcWindowStandardCase",
};
/* clang-format on */

static int by_name(const void *name, const void *element)
{
    return g_ascii_strcasecmp(name, *(const char *const *)element);
}

const char *sp_ifc_element_type(const char *capitals)
{
    const char *const *found =
        bsearch(capitals, ELEMENTS, G_N_ELEMENTS(ELEMENTS), sizeof *ELEMENTS, by_name);
    return found ? *found : NULL;
}
