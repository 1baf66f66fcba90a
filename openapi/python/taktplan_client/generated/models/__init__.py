"""Contains all the data models used in inputs/outputs"""

from .allocation import Allocation
from .assembled_product import AssembledProduct
from .assembled_product_bom import AssembledProductBom
from .assembled_product_meta_type_0 import AssembledProductMetaType0
from .assembled_product_times import AssembledProductTimes
from .assembly import Assembly
from .assembly_loading_draft import AssemblyLoadingDraft
from .assembly_loading_evaluation import AssemblyLoadingEvaluation
from .assembly_loading_evaluation_kpis import AssemblyLoadingEvaluationKpis
from .assembly_loading_import import AssemblyLoadingImport
from .assembly_loading_plan import AssemblyLoadingPlan
from .assembly_loading_point import AssemblyLoadingPoint
from .assembly_loading_point_kpis import AssemblyLoadingPointKpis
from .assembly_loading_problem import AssemblyLoadingProblem
from .assembly_loading_problem_layout import AssemblyLoadingProblemLayout
from .assembly_loading_problem_limits import AssemblyLoadingProblemLimits
from .assembly_loading_problem_overtaking import AssemblyLoadingProblemOvertaking
from .assembly_loading_problem_routing import AssemblyLoadingProblemRouting
from .assembly_loading_problem_sequencing import AssemblyLoadingProblemSequencing
from .assembly_loading_request import AssemblyLoadingRequest
from .assembly_loading_result import AssemblyLoadingResult
from .assembly_loading_result_kpis import AssemblyLoadingResultKpis
from .assembly_loading_result_status import AssemblyLoadingResultStatus
from .assembly_loading_result_stopped_by_type_0 import AssemblyLoadingResultStoppedByType0
from .assembly_loading_trial import AssemblyLoadingTrial
from .assembly_meta_type_0 import AssemblyMetaType0
from .assembly_operation import AssemblyOperation
from .baseline_operation import BaselineOperation
from .baseline_operation_meta_type_0 import BaselineOperationMetaType0
from .baseline_part import BaselinePart
from .baseline_part_meta_type_0 import BaselinePartMetaType0
from .bass_demand import BassDemand
from .blank_release import BlankRelease
from .board import Board
from .board_meta_type_0 import BoardMetaType0
from .board_placements import BoardPlacements
from .board_placements_additional_property_type_1 import BoardPlacementsAdditionalPropertyType1
from .board_times import BoardTimes
from .board_times_additional_property_type_1 import BoardTimesAdditionalPropertyType1
from .book_analysis import BookAnalysis
from .book_order import BookOrder
from .book_order_meta_type_0 import BookOrderMetaType0
from .bought_material import BoughtMaterial
from .bought_material_meta_type_0 import BoughtMaterialMetaType0
from .broken_pin import BrokenPin
from .buffers import Buffers
from .calendar import Calendar
from .calendar_time_unit import CalendarTimeUnit
from .cell import Cell
from .cell_center import CellCenter
from .cell_center_meta_type_0 import CellCenterMetaType0
from .cell_meta_type_0 import CellMetaType0
from .cell_operation import CellOperation
from .cell_operation_meta_type_0 import CellOperationMetaType0
from .center_load import CenterLoad
from .center_machines import CenterMachines
from .chain_stock import ChainStock
from .chebyshev import Chebyshev
from .component import Component
from .component_meta_type_0 import ComponentMetaType0
from .consumer import Consumer
from .consumer_bom import ConsumerBom
from .consumer_meta_type_0 import ConsumerMetaType0
from .cost_chance import CostChance
from .cost_piece import CostPiece
from .cost_piece_meta_type_0 import CostPieceMetaType0
from .crew import Crew
from .crew_meta_type_0 import CrewMetaType0
from .crew_size_type_1 import CrewSizeType1
from .critical_load import CriticalLoad
from .delay import Delay
from .delay_loss import DelayLoss
from .delay_meta_type_0 import DelayMetaType0
from .delivery import Delivery
from .demand_scenario import DemandScenario
from .demand_scenario_demand import DemandScenarioDemand
from .demand_scenario_meta_type_0 import DemandScenarioMetaType0
from .discounts import Discounts
from .discounts_basis import DiscountsBasis
from .downtime import Downtime
from .downtime_meta_type_0 import DowntimeMetaType0
from .draft_allocation import DraftAllocation
from .draft_assembly_operation import DraftAssemblyOperation
from .draft_line_operation import DraftLineOperation
from .draft_line_run import DraftLineRun
from .draft_lot_operation import DraftLotOperation
from .draft_material_delivery import DraftMaterialDelivery
from .draft_moved_units import DraftMovedUnits
from .draft_operation_share import DraftOperationShare
from .draft_order_part import DraftOrderPart
from .draft_part_production import DraftPartProduction
from .draft_part_shipment import DraftPartShipment
from .draft_promise import DraftPromise
from .draft_promise_decision import DraftPromiseDecision
from .draft_source_units import DraftSourceUnits
from .draft_step_units import DraftStepUnits
from .draft_work_operation import DraftWorkOperation
from .dynamic_supply_portfolio_evaluation import DynamicSupplyPortfolioEvaluation
from .dynamic_supply_portfolio_evaluation_kpis import DynamicSupplyPortfolioEvaluationKpis
from .dynamic_supply_portfolio_import import DynamicSupplyPortfolioImport
from .dynamic_supply_portfolio_point import DynamicSupplyPortfolioPoint
from .dynamic_supply_portfolio_point_kpis import DynamicSupplyPortfolioPointKpis
from .dynamic_supply_portfolio_problem import DynamicSupplyPortfolioProblem
from .dynamic_supply_portfolio_problem_delay_model import DynamicSupplyPortfolioProblemDelayModel
from .dynamic_supply_portfolio_problem_limits import DynamicSupplyPortfolioProblemLimits
from .dynamic_supply_portfolio_problem_scenarios import DynamicSupplyPortfolioProblemScenarios
from .dynamic_supply_portfolio_request import DynamicSupplyPortfolioRequest
from .dynamic_supply_portfolio_result import DynamicSupplyPortfolioResult
from .dynamic_supply_portfolio_result_kpis import DynamicSupplyPortfolioResultKpis
from .dynamic_supply_portfolio_result_status import DynamicSupplyPortfolioResultStatus
from .dynamic_supply_portfolio_result_stopped_by_type_0 import DynamicSupplyPortfolioResultStoppedByType0
from .dynamic_supply_portfolio_trial import DynamicSupplyPortfolioTrial
from .enterprise_report import EnterpriseReport
from .example import Example
from .example_request import ExampleRequest
from .facility import Facility
from .facility_load import FacilityLoad
from .facility_meta_type_0 import FacilityMetaType0
from .family_setup import FamilySetup
from .family_setup_meta_type_0 import FamilySetupMetaType0
from .fault import Fault
from .fault_cell import FaultCell
from .feeder import Feeder
from .feeder_balancing_draft import FeederBalancingDraft
from .feeder_balancing_evaluation import FeederBalancingEvaluation
from .feeder_balancing_evaluation_kpis import FeederBalancingEvaluationKpis
from .feeder_balancing_import import FeederBalancingImport
from .feeder_balancing_plan import FeederBalancingPlan
from .feeder_balancing_point import FeederBalancingPoint
from .feeder_balancing_point_kpis import FeederBalancingPointKpis
from .feeder_balancing_problem import FeederBalancingProblem
from .feeder_balancing_problem_limits import FeederBalancingProblemLimits
from .feeder_balancing_problem_machine_choice import FeederBalancingProblemMachineChoice
from .feeder_balancing_problem_overtaking import FeederBalancingProblemOvertaking
from .feeder_balancing_problem_sequencing import FeederBalancingProblemSequencing
from .feeder_balancing_request import FeederBalancingRequest
from .feeder_balancing_result import FeederBalancingResult
from .feeder_balancing_result_kpis import FeederBalancingResultKpis
from .feeder_balancing_result_status import FeederBalancingResultStatus
from .feeder_balancing_result_stopped_by_type_0 import FeederBalancingResultStoppedByType0
from .feeder_balancing_trial import FeederBalancingTrial
from .feeder_stage import FeederStage
from .feeder_stage_meta_type_0 import FeederStageMetaType0
from .feeder_stage_type import FeederStageType
from .flow_shop_draft import FlowShopDraft
from .flow_shop_evaluation import FlowShopEvaluation
from .flow_shop_evaluation_kpis import FlowShopEvaluationKpis
from .flow_shop_import import FlowShopImport
from .flow_shop_plan import FlowShopPlan
from .flow_shop_point import FlowShopPoint
from .flow_shop_point_kpis import FlowShopPointKpis
from .flow_shop_problem import FlowShopProblem
from .flow_shop_problem_limits import FlowShopProblemLimits
from .flow_shop_problem_machine_choice import FlowShopProblemMachineChoice
from .flow_shop_problem_overtaking import FlowShopProblemOvertaking
from .flow_shop_problem_sequencing import FlowShopProblemSequencing
from .flow_shop_request import FlowShopRequest
from .flow_shop_result import FlowShopResult
from .flow_shop_result_kpis import FlowShopResultKpis
from .flow_shop_result_status import FlowShopResultStatus
from .flow_shop_result_stopped_by_type_0 import FlowShopResultStoppedByType0
from .flow_shop_trial import FlowShopTrial
from .get_request_format import GetRequestFormat
from .get_request_response_get_request import GetRequestResponseGetRequest
from .get_result_format import GetResultFormat
from .horizon import Horizon
from .horizon_unit import HorizonUnit
from .horizon_workdays_item import HorizonWorkdaysItem
from .import_assembly_loading_files_body import ImportAssemblyLoadingFilesBody
from .import_dynamic_supply_portfolio_files_body import ImportDynamicSupplyPortfolioFilesBody
from .import_feeder_balancing_files_body import ImportFeederBalancingFilesBody
from .import_flow_shop_files_body import ImportFlowShopFilesBody
from .import_line_capacity_files_body import ImportLineCapacityFilesBody
from .import_lot_sizing_files_body import ImportLotSizingFilesBody
from .import_master_schedule_files_body import ImportMasterScheduleFilesBody
from .import_material_supply_files_body import ImportMaterialSupplyFilesBody
from .import_network_capacity_files_body import ImportNetworkCapacityFilesBody
from .import_order_promising_files_body import ImportOrderPromisingFilesBody
from .import_rescheduling_files_body import ImportReschedulingFilesBody
from .import_shift_schedule_files_body import ImportShiftScheduleFilesBody
from .import_supply_chain_schedule_files_body import ImportSupplyChainScheduleFilesBody
from .import_supply_portfolio_files_body import ImportSupplyPortfolioFilesBody
from .import_work_orders_files_body import ImportWorkOrdersFilesBody
from .import_workshop_plan_files_body import ImportWorkshopPlanFilesBody
from .item_source import ItemSource
from .item_source_meta_type_0 import ItemSourceMetaType0
from .job import Job
from .job_error import JobError
from .job_page import JobPage
from .job_state import JobState
from .kind_info import KindInfo
from .kind_info_limits import KindInfoLimits
from .kind_list import KindList
from .line_capacity_draft import LineCapacityDraft
from .line_capacity_evaluation import LineCapacityEvaluation
from .line_capacity_evaluation_kpis import LineCapacityEvaluationKpis
from .line_capacity_import import LineCapacityImport
from .line_capacity_plan import LineCapacityPlan
from .line_capacity_point import LineCapacityPoint
from .line_capacity_point_kpis import LineCapacityPointKpis
from .line_capacity_problem import LineCapacityProblem
from .line_capacity_problem_limits import LineCapacityProblemLimits
from .line_capacity_request import LineCapacityRequest
from .line_capacity_result import LineCapacityResult
from .line_capacity_result_kpis import LineCapacityResultKpis
from .line_capacity_result_status import LineCapacityResultStatus
from .line_capacity_result_stopped_by_type_0 import LineCapacityResultStoppedByType0
from .line_capacity_trial import LineCapacityTrial
from .line_operation import LineOperation
from .line_order import LineOrder
from .line_order_meta_type_0 import LineOrderMetaType0
from .line_plant import LinePlant
from .line_plant_meta_type_0 import LinePlantMetaType0
from .line_rate import LineRate
from .line_run import LineRun
from .line_supplier import LineSupplier
from .line_supplier_meta_type_0 import LineSupplierMetaType0
from .links import Links
from .list_jobs_state_type_0 import ListJobsStateType0
from .liveness import Liveness
from .local_demand import LocalDemand
from .local_demand_meta_type_0 import LocalDemandMetaType0
from .lot_costs import LotCosts
from .lot_item import LotItem
from .lot_item_bom import LotItemBom
from .lot_item_meta_type_0 import LotItemMetaType0
from .lot_operation import LotOperation
from .lot_sizing_draft import LotSizingDraft
from .lot_sizing_evaluation import LotSizingEvaluation
from .lot_sizing_evaluation_kpis import LotSizingEvaluationKpis
from .lot_sizing_import import LotSizingImport
from .lot_sizing_plan import LotSizingPlan
from .lot_sizing_point import LotSizingPoint
from .lot_sizing_point_kpis import LotSizingPointKpis
from .lot_sizing_problem import LotSizingProblem
from .lot_sizing_problem_limits import LotSizingProblemLimits
from .lot_sizing_request import LotSizingRequest
from .lot_sizing_result import LotSizingResult
from .lot_sizing_result_kpis import LotSizingResultKpis
from .lot_sizing_result_status import LotSizingResultStatus
from .lot_sizing_result_stopped_by_type_0 import LotSizingResultStoppedByType0
from .lot_sizing_trial import LotSizingTrial
from .machine import Machine
from .machine_downtime import MachineDowntime
from .machine_downtime_meta_type_0 import MachineDowntimeMetaType0
from .machine_meta_type_0 import MachineMetaType0
from .machine_stage import MachineStage
from .machine_stage_meta_type_0 import MachineStageMetaType0
from .master_schedule_draft import MasterScheduleDraft
from .master_schedule_evaluation import MasterScheduleEvaluation
from .master_schedule_evaluation_kpis import MasterScheduleEvaluationKpis
from .master_schedule_import import MasterScheduleImport
from .master_schedule_plan import MasterSchedulePlan
from .master_schedule_point import MasterSchedulePoint
from .master_schedule_point_kpis import MasterSchedulePointKpis
from .master_schedule_problem import MasterScheduleProblem
from .master_schedule_problem_limits import MasterScheduleProblemLimits
from .master_schedule_request import MasterScheduleRequest
from .master_schedule_result import MasterScheduleResult
from .master_schedule_result_kpis import MasterScheduleResultKpis
from .master_schedule_result_status import MasterScheduleResultStatus
from .master_schedule_result_stopped_by_type_0 import MasterScheduleResultStoppedByType0
from .master_schedule_trial import MasterScheduleTrial
from .material import Material
from .material_account import MaterialAccount
from .material_delivery import MaterialDelivery
from .material_initial_stock_type_1 import MaterialInitialStockType1
from .material_meta_type_0 import MaterialMetaType0
from .material_supply_draft import MaterialSupplyDraft
from .material_supply_evaluation import MaterialSupplyEvaluation
from .material_supply_evaluation_kpis import MaterialSupplyEvaluationKpis
from .material_supply_import import MaterialSupplyImport
from .material_supply_plan import MaterialSupplyPlan
from .material_supply_point import MaterialSupplyPoint
from .material_supply_point_kpis import MaterialSupplyPointKpis
from .material_supply_problem import MaterialSupplyProblem
from .material_supply_problem_limits import MaterialSupplyProblemLimits
from .material_supply_problem_policy import MaterialSupplyProblemPolicy
from .material_supply_request import MaterialSupplyRequest
from .material_supply_result import MaterialSupplyResult
from .material_supply_result_kpis import MaterialSupplyResultKpis
from .material_supply_result_status import MaterialSupplyResultStatus
from .material_supply_result_stopped_by_type_0 import MaterialSupplyResultStoppedByType0
from .material_supply_trial import MaterialSupplyTrial
from .measure_info import MeasureInfo
from .move import Move
from .move_cause import MoveCause
from .moved_operation import MovedOperation
from .moved_units import MovedUnits
from .named import Named
from .network_capacity_draft import NetworkCapacityDraft
from .network_capacity_evaluation import NetworkCapacityEvaluation
from .network_capacity_evaluation_kpis import NetworkCapacityEvaluationKpis
from .network_capacity_import import NetworkCapacityImport
from .network_capacity_plan import NetworkCapacityPlan
from .network_capacity_point import NetworkCapacityPoint
from .network_capacity_point_kpis import NetworkCapacityPointKpis
from .network_capacity_problem import NetworkCapacityProblem
from .network_capacity_problem_limits import NetworkCapacityProblemLimits
from .network_capacity_problem_variability import NetworkCapacityProblemVariability
from .network_capacity_request import NetworkCapacityRequest
from .network_capacity_result import NetworkCapacityResult
from .network_capacity_result_kpis import NetworkCapacityResultKpis
from .network_capacity_result_status import NetworkCapacityResultStatus
from .network_capacity_result_stopped_by_type_0 import NetworkCapacityResultStoppedByType0
from .network_capacity_trial import NetworkCapacityTrial
from .network_center import NetworkCenter
from .network_center_meta_type_0 import NetworkCenterMetaType0
from .network_operation import NetworkOperation
from .network_operation_meta_type_0 import NetworkOperationMetaType0
from .network_operation_times import NetworkOperationTimes
from .network_product import NetworkProduct
from .network_product_bom import NetworkProductBom
from .network_product_meta_type_0 import NetworkProductMetaType0
from .network_scenario import NetworkScenario
from .network_scenario_demand import NetworkScenarioDemand
from .network_scenario_meta_type_0 import NetworkScenarioMetaType0
from .normal_demand import NormalDemand
from .note import Note
from .objective import Objective
from .operation_alternative import OperationAlternative
from .operation_alternative_crews_type_0 import OperationAlternativeCrewsType0
from .operation_alternative_meta_type_0 import OperationAlternativeMetaType0
from .operation_alternative_setup_crews_type_0 import OperationAlternativeSetupCrewsType0
from .operation_alternative_tools_type_0 import OperationAlternativeToolsType0
from .operation_pin import OperationPin
from .operation_pin_meta_type_0 import OperationPinMetaType0
from .operation_progress import OperationProgress
from .operation_progress_meta_type_0 import OperationProgressMetaType0
from .operation_share import OperationShare
from .options import Options
from .order_part import OrderPart
from .order_promising_draft import OrderPromisingDraft
from .order_promising_evaluation import OrderPromisingEvaluation
from .order_promising_evaluation_kpis import OrderPromisingEvaluationKpis
from .order_promising_import import OrderPromisingImport
from .order_promising_plan import OrderPromisingPlan
from .order_promising_point import OrderPromisingPoint
from .order_promising_point_kpis import OrderPromisingPointKpis
from .order_promising_problem import OrderPromisingProblem
from .order_promising_problem_limits import OrderPromisingProblemLimits
from .order_promising_request import OrderPromisingRequest
from .order_promising_result import OrderPromisingResult
from .order_promising_result_kpis import OrderPromisingResultKpis
from .order_promising_result_status import OrderPromisingResultStatus
from .order_promising_result_stopped_by_type_0 import OrderPromisingResultStoppedByType0
from .order_promising_trial import OrderPromisingTrial
from .order_source import OrderSource
from .pareto import Pareto
from .part import Part
from .part_meta_type_0 import PartMetaType0
from .part_production import PartProduction
from .part_shipment import PartShipment
from .parts_supplier import PartsSupplier
from .parts_supplier_meta_type_0 import PartsSupplierMetaType0
from .period_supplier import PeriodSupplier
from .period_supplier_meta_type_0 import PeriodSupplierMetaType0
from .period_total import PeriodTotal
from .pin import Pin
from .pin_meta_type_0 import PinMetaType0
from .planned_work_order import PlannedWorkOrder
from .planned_work_order_meta import PlannedWorkOrderMeta
from .plant_clock import PlantClock
from .plant_clock_time_unit import PlantClockTimeUnit
from .plant_product import PlantProduct
from .plant_product_meta_type_0 import PlantProductMetaType0
from .plant_product_times import PlantProductTimes
from .plant_stage import PlantStage
from .plant_stage_meta_type_0 import PlantStageMetaType0
from .plant_tool import PlantTool
from .plant_tool_meta_type_0 import PlantToolMetaType0
from .portfolio_draft import PortfolioDraft
from .portfolio_plan import PortfolioPlan
from .priced_order import PricedOrder
from .priced_order_meta_type_0 import PricedOrderMetaType0
from .problem_details import ProblemDetails
from .product import Product
from .product_meta_type_0 import ProductMetaType0
from .product_sales import ProductSales
from .product_times import ProductTimes
from .product_times_additional_property_type_1 import ProductTimesAdditionalPropertyType1
from .product_volume import ProductVolume
from .profit_interval import ProfitInterval
from .progress import Progress
from .promise import Promise
from .promise_decision import PromiseDecision
from .purchase import Purchase
from .quoted_order import QuotedOrder
from .quoted_order_meta_type_0 import QuotedOrderMetaType0
from .quoted_parts import QuotedParts
from .quoted_parts_meta_type_0 import QuotedPartsMetaType0
from .quoted_parts_prices import QuotedPartsPrices
from .rated_line import RatedLine
from .rated_line_meta_type_0 import RatedLineMetaType0
from .readiness import Readiness
from .readiness_broker import ReadinessBroker
from .readiness_database import ReadinessDatabase
from .receipt import Receipt
from .receipt_meta_type_0 import ReceiptMetaType0
from .rescheduling_draft import ReschedulingDraft
from .rescheduling_evaluation import ReschedulingEvaluation
from .rescheduling_evaluation_kpis import ReschedulingEvaluationKpis
from .rescheduling_import import ReschedulingImport
from .rescheduling_plan import ReschedulingPlan
from .rescheduling_point import ReschedulingPoint
from .rescheduling_point_kpis import ReschedulingPointKpis
from .rescheduling_problem import ReschedulingProblem
from .rescheduling_problem_limits import ReschedulingProblemLimits
from .rescheduling_problem_policy import ReschedulingProblemPolicy
from .rescheduling_request import ReschedulingRequest
from .rescheduling_result import ReschedulingResult
from .rescheduling_result_kpis import ReschedulingResultKpis
from .rescheduling_result_status import ReschedulingResultStatus
from .rescheduling_result_stopped_by_type_0 import ReschedulingResultStoppedByType0
from .rescheduling_trial import ReschedulingTrial
from .result import Result
from .result_analysis_type_0 import ResultAnalysisType0
from .result_front_type_0_item import ResultFrontType0Item
from .result_kpis import ResultKpis
from .result_plan_type_0 import ResultPlanType0
from .result_status import ResultStatus
from .result_stopped_by_type_0 import ResultStoppedByType0
from .revised_order import RevisedOrder
from .revised_order_meta_type_0 import RevisedOrderMetaType0
from .route_step import RouteStep
from .route_step_meta_type_0 import RouteStepMetaType0
from .routed_part import RoutedPart
from .routed_part_meta_type_0 import RoutedPartMetaType0
from .routed_product import RoutedProduct
from .routed_product_bom import RoutedProductBom
from .routed_product_meta_type_0 import RoutedProductMetaType0
from .routing_operation import RoutingOperation
from .routing_operation_bom import RoutingOperationBom
from .routing_operation_by_products import RoutingOperationByProducts
from .routing_operation_crews import RoutingOperationCrews
from .routing_operation_meta_type_0 import RoutingOperationMetaType0
from .routing_operation_setup_crews import RoutingOperationSetupCrews
from .routing_operation_tools import RoutingOperationTools
from .scoring import Scoring
from .scoring_method import ScoringMethod
from .setup import Setup
from .setup_meta_type_0 import SetupMetaType0
from .shared_buffer import SharedBuffer
from .shared_buffer_meta_type_0 import SharedBufferMetaType0
from .shared_buffer_side import SharedBufferSide
from .shift import Shift
from .shift_days_item import ShiftDaysItem
from .shift_meta_type_0 import ShiftMetaType0
from .shift_order import ShiftOrder
from .shift_order_meta_type_0 import ShiftOrderMetaType0
from .shift_schedule_draft import ShiftScheduleDraft
from .shift_schedule_evaluation import ShiftScheduleEvaluation
from .shift_schedule_evaluation_kpis import ShiftScheduleEvaluationKpis
from .shift_schedule_import import ShiftScheduleImport
from .shift_schedule_plan import ShiftSchedulePlan
from .shift_schedule_point import ShiftSchedulePoint
from .shift_schedule_point_kpis import ShiftSchedulePointKpis
from .shift_schedule_problem import ShiftScheduleProblem
from .shift_schedule_problem_limits import ShiftScheduleProblemLimits
from .shift_schedule_request import ShiftScheduleRequest
from .shift_schedule_result import ShiftScheduleResult
from .shift_schedule_result_kpis import ShiftScheduleResultKpis
from .shift_schedule_result_status import ShiftScheduleResultStatus
from .shift_schedule_result_stopped_by_type_0 import ShiftScheduleResultStoppedByType0
from .shift_schedule_trial import ShiftScheduleTrial
from .shop_order import ShopOrder
from .shop_order_meta_type_0 import ShopOrderMetaType0
from .shortfall import Shortfall
from .shortfall_purchase import ShortfallPurchase
from .slot_machine import SlotMachine
from .slot_machine_meta_type_0 import SlotMachineMetaType0
from .sold_product import SoldProduct
from .sold_product_meta_type_0 import SoldProductMetaType0
from .source_units import SourceUnits
from .staffed_product import StaffedProduct
from .staffed_product_meta_type_0 import StaffedProductMetaType0
from .staffed_product_operators import StaffedProductOperators
from .staffed_product_operators_additional_property_type_1 import StaffedProductOperatorsAdditionalPropertyType1
from .staffed_product_times import StaffedProductTimes
from .stage import Stage
from .stage_load import StageLoad
from .stage_meta_type_0 import StageMetaType0
from .stage_type import StageType
from .station import Station
from .station_meta_type_0 import StationMetaType0
from .step import Step
from .step_meta_type_0 import StepMetaType0
from .step_time_type_1 import StepTimeType1
from .step_units import StepUnits
from .stock_receipt import StockReceipt
from .stock_receipt_meta_type_0 import StockReceiptMetaType0
from .stocked_material import StockedMaterial
from .stocked_material_meta_type_0 import StockedMaterialMetaType0
from .storage_use import StorageUse
from .supplied_part import SuppliedPart
from .supplied_part_meta_type_0 import SuppliedPartMetaType0
from .supply_chain_schedule_draft import SupplyChainScheduleDraft
from .supply_chain_schedule_evaluation import SupplyChainScheduleEvaluation
from .supply_chain_schedule_evaluation_kpis import SupplyChainScheduleEvaluationKpis
from .supply_chain_schedule_import import SupplyChainScheduleImport
from .supply_chain_schedule_plan import SupplyChainSchedulePlan
from .supply_chain_schedule_point import SupplyChainSchedulePoint
from .supply_chain_schedule_point_kpis import SupplyChainSchedulePointKpis
from .supply_chain_schedule_problem import SupplyChainScheduleProblem
from .supply_chain_schedule_problem_limits import SupplyChainScheduleProblemLimits
from .supply_chain_schedule_problem_sourcing import SupplyChainScheduleProblemSourcing
from .supply_chain_schedule_request import SupplyChainScheduleRequest
from .supply_chain_schedule_result import SupplyChainScheduleResult
from .supply_chain_schedule_result_kpis import SupplyChainScheduleResultKpis
from .supply_chain_schedule_result_status import SupplyChainScheduleResultStatus
from .supply_chain_schedule_result_stopped_by_type_0 import SupplyChainScheduleResultStoppedByType0
from .supply_chain_schedule_trial import SupplyChainScheduleTrial
from .supply_portfolio_evaluation import SupplyPortfolioEvaluation
from .supply_portfolio_evaluation_kpis import SupplyPortfolioEvaluationKpis
from .supply_portfolio_import import SupplyPortfolioImport
from .supply_portfolio_point import SupplyPortfolioPoint
from .supply_portfolio_point_kpis import SupplyPortfolioPointKpis
from .supply_portfolio_problem import SupplyPortfolioProblem
from .supply_portfolio_problem_limits import SupplyPortfolioProblemLimits
from .supply_portfolio_request import SupplyPortfolioRequest
from .supply_portfolio_result import SupplyPortfolioResult
from .supply_portfolio_result_kpis import SupplyPortfolioResultKpis
from .supply_portfolio_result_status import SupplyPortfolioResultStatus
from .supply_portfolio_result_stopped_by_type_0 import SupplyPortfolioResultStoppedByType0
from .supply_portfolio_trial import SupplyPortfolioTrial
from .tail_case import TailCase
from .task import Task
from .task_meta_type_0 import TaskMetaType0
from .task_space_type_0 import TaskSpaceType0
from .tier import Tier
from .tier_meta_type_0 import TierMetaType0
from .time_window import TimeWindow
from .time_window_meta_type_0 import TimeWindowMetaType0
from .timed_parts import TimedParts
from .timed_parts_meta_type_0 import TimedPartsMetaType0
from .timed_parts_prices import TimedPartsPrices
from .tool import Tool
from .transfer import Transfer
from .transfer_meta_type_0 import TransferMetaType0
from .transport import Transport
from .transport_meta_type_0 import TransportMetaType0
from .uncertainty import Uncertainty
from .unscheduled_work_order import UnscheduledWorkOrder
from .validation import Validation
from .validation_sizes import ValidationSizes
from .variant import Variant
from .variant_bom_type_0 import VariantBomType0
from .variant_meta_type_0 import VariantMetaType0
from .webhook_secret import WebhookSecret
from .weighted import Weighted
from .work_calendar import WorkCalendar
from .work_calendar_meta_type_0 import WorkCalendarMetaType0
from .work_center import WorkCenter
from .work_center_machine import WorkCenterMachine
from .work_center_machine_meta_type_0 import WorkCenterMachineMetaType0
from .work_center_meta_type_0 import WorkCenterMetaType0
from .work_operation import WorkOperation
from .work_order import WorkOrder
from .work_order_bom_type_0 import WorkOrderBomType0
from .work_order_meta_type_0 import WorkOrderMetaType0
from .work_orders_draft import WorkOrdersDraft
from .work_orders_evaluation import WorkOrdersEvaluation
from .work_orders_evaluation_kpis import WorkOrdersEvaluationKpis
from .work_orders_import import WorkOrdersImport
from .work_orders_plan import WorkOrdersPlan
from .work_orders_point import WorkOrdersPoint
from .work_orders_point_kpis import WorkOrdersPointKpis
from .work_orders_problem import WorkOrdersProblem
from .work_orders_problem_limits import WorkOrdersProblemLimits
from .work_orders_problem_timing import WorkOrdersProblemTiming
from .work_orders_request import WorkOrdersRequest
from .work_orders_result import WorkOrdersResult
from .work_orders_result_kpis import WorkOrdersResultKpis
from .work_orders_result_status import WorkOrdersResultStatus
from .work_orders_result_stopped_by_type_0 import WorkOrdersResultStoppedByType0
from .work_orders_trial import WorkOrdersTrial
from .work_share import WorkShare
from .workshop_draft import WorkshopDraft
from .workshop_plan import WorkshopPlan
from .workshop_plan_evaluation import WorkshopPlanEvaluation
from .workshop_plan_evaluation_kpis import WorkshopPlanEvaluationKpis
from .workshop_plan_import import WorkshopPlanImport
from .workshop_plan_point import WorkshopPlanPoint
from .workshop_plan_point_kpis import WorkshopPlanPointKpis
from .workshop_plan_problem import WorkshopPlanProblem
from .workshop_plan_problem_limits import WorkshopPlanProblemLimits
from .workshop_plan_problem_split import WorkshopPlanProblemSplit
from .workshop_plan_request import WorkshopPlanRequest
from .workshop_plan_result import WorkshopPlanResult
from .workshop_plan_result_kpis import WorkshopPlanResultKpis
from .workshop_plan_result_status import WorkshopPlanResultStatus
from .workshop_plan_result_stopped_by_type_0 import WorkshopPlanResultStoppedByType0
from .workshop_plan_trial import WorkshopPlanTrial

__all__ = (
    "Allocation",
    "AssembledProduct",
    "AssembledProductBom",
    "AssembledProductMetaType0",
    "AssembledProductTimes",
    "Assembly",
    "AssemblyLoadingDraft",
    "AssemblyLoadingEvaluation",
    "AssemblyLoadingEvaluationKpis",
    "AssemblyLoadingImport",
    "AssemblyLoadingPlan",
    "AssemblyLoadingPoint",
    "AssemblyLoadingPointKpis",
    "AssemblyLoadingProblem",
    "AssemblyLoadingProblemLayout",
    "AssemblyLoadingProblemLimits",
    "AssemblyLoadingProblemOvertaking",
    "AssemblyLoadingProblemRouting",
    "AssemblyLoadingProblemSequencing",
    "AssemblyLoadingRequest",
    "AssemblyLoadingResult",
    "AssemblyLoadingResultKpis",
    "AssemblyLoadingResultStatus",
    "AssemblyLoadingResultStoppedByType0",
    "AssemblyLoadingTrial",
    "AssemblyMetaType0",
    "AssemblyOperation",
    "BaselineOperation",
    "BaselineOperationMetaType0",
    "BaselinePart",
    "BaselinePartMetaType0",
    "BassDemand",
    "BlankRelease",
    "Board",
    "BoardMetaType0",
    "BoardPlacements",
    "BoardPlacementsAdditionalPropertyType1",
    "BoardTimes",
    "BoardTimesAdditionalPropertyType1",
    "BookAnalysis",
    "BookOrder",
    "BookOrderMetaType0",
    "BoughtMaterial",
    "BoughtMaterialMetaType0",
    "BrokenPin",
    "Buffers",
    "Calendar",
    "CalendarTimeUnit",
    "Cell",
    "CellCenter",
    "CellCenterMetaType0",
    "CellMetaType0",
    "CellOperation",
    "CellOperationMetaType0",
    "CenterLoad",
    "CenterMachines",
    "ChainStock",
    "Chebyshev",
    "Component",
    "ComponentMetaType0",
    "Consumer",
    "ConsumerBom",
    "ConsumerMetaType0",
    "CostChance",
    "CostPiece",
    "CostPieceMetaType0",
    "Crew",
    "CrewMetaType0",
    "CrewSizeType1",
    "CriticalLoad",
    "Delay",
    "DelayLoss",
    "DelayMetaType0",
    "Delivery",
    "DemandScenario",
    "DemandScenarioDemand",
    "DemandScenarioMetaType0",
    "Discounts",
    "DiscountsBasis",
    "Downtime",
    "DowntimeMetaType0",
    "DraftAllocation",
    "DraftAssemblyOperation",
    "DraftLineOperation",
    "DraftLineRun",
    "DraftLotOperation",
    "DraftMaterialDelivery",
    "DraftMovedUnits",
    "DraftOperationShare",
    "DraftOrderPart",
    "DraftPartProduction",
    "DraftPartShipment",
    "DraftPromise",
    "DraftPromiseDecision",
    "DraftSourceUnits",
    "DraftStepUnits",
    "DraftWorkOperation",
    "DynamicSupplyPortfolioEvaluation",
    "DynamicSupplyPortfolioEvaluationKpis",
    "DynamicSupplyPortfolioImport",
    "DynamicSupplyPortfolioPoint",
    "DynamicSupplyPortfolioPointKpis",
    "DynamicSupplyPortfolioProblem",
    "DynamicSupplyPortfolioProblemDelayModel",
    "DynamicSupplyPortfolioProblemLimits",
    "DynamicSupplyPortfolioProblemScenarios",
    "DynamicSupplyPortfolioRequest",
    "DynamicSupplyPortfolioResult",
    "DynamicSupplyPortfolioResultKpis",
    "DynamicSupplyPortfolioResultStatus",
    "DynamicSupplyPortfolioResultStoppedByType0",
    "DynamicSupplyPortfolioTrial",
    "EnterpriseReport",
    "Example",
    "ExampleRequest",
    "Facility",
    "FacilityLoad",
    "FacilityMetaType0",
    "FamilySetup",
    "FamilySetupMetaType0",
    "Fault",
    "FaultCell",
    "Feeder",
    "FeederBalancingDraft",
    "FeederBalancingEvaluation",
    "FeederBalancingEvaluationKpis",
    "FeederBalancingImport",
    "FeederBalancingPlan",
    "FeederBalancingPoint",
    "FeederBalancingPointKpis",
    "FeederBalancingProblem",
    "FeederBalancingProblemLimits",
    "FeederBalancingProblemMachineChoice",
    "FeederBalancingProblemOvertaking",
    "FeederBalancingProblemSequencing",
    "FeederBalancingRequest",
    "FeederBalancingResult",
    "FeederBalancingResultKpis",
    "FeederBalancingResultStatus",
    "FeederBalancingResultStoppedByType0",
    "FeederBalancingTrial",
    "FeederStage",
    "FeederStageMetaType0",
    "FeederStageType",
    "FlowShopDraft",
    "FlowShopEvaluation",
    "FlowShopEvaluationKpis",
    "FlowShopImport",
    "FlowShopPlan",
    "FlowShopPoint",
    "FlowShopPointKpis",
    "FlowShopProblem",
    "FlowShopProblemLimits",
    "FlowShopProblemMachineChoice",
    "FlowShopProblemOvertaking",
    "FlowShopProblemSequencing",
    "FlowShopRequest",
    "FlowShopResult",
    "FlowShopResultKpis",
    "FlowShopResultStatus",
    "FlowShopResultStoppedByType0",
    "FlowShopTrial",
    "GetRequestFormat",
    "GetRequestResponseGetRequest",
    "GetResultFormat",
    "Horizon",
    "HorizonUnit",
    "HorizonWorkdaysItem",
    "ImportAssemblyLoadingFilesBody",
    "ImportDynamicSupplyPortfolioFilesBody",
    "ImportFeederBalancingFilesBody",
    "ImportFlowShopFilesBody",
    "ImportLineCapacityFilesBody",
    "ImportLotSizingFilesBody",
    "ImportMasterScheduleFilesBody",
    "ImportMaterialSupplyFilesBody",
    "ImportNetworkCapacityFilesBody",
    "ImportOrderPromisingFilesBody",
    "ImportReschedulingFilesBody",
    "ImportShiftScheduleFilesBody",
    "ImportSupplyChainScheduleFilesBody",
    "ImportSupplyPortfolioFilesBody",
    "ImportWorkOrdersFilesBody",
    "ImportWorkshopPlanFilesBody",
    "ItemSource",
    "ItemSourceMetaType0",
    "Job",
    "JobError",
    "JobPage",
    "JobState",
    "KindInfo",
    "KindInfoLimits",
    "KindList",
    "LineCapacityDraft",
    "LineCapacityEvaluation",
    "LineCapacityEvaluationKpis",
    "LineCapacityImport",
    "LineCapacityPlan",
    "LineCapacityPoint",
    "LineCapacityPointKpis",
    "LineCapacityProblem",
    "LineCapacityProblemLimits",
    "LineCapacityRequest",
    "LineCapacityResult",
    "LineCapacityResultKpis",
    "LineCapacityResultStatus",
    "LineCapacityResultStoppedByType0",
    "LineCapacityTrial",
    "LineOperation",
    "LineOrder",
    "LineOrderMetaType0",
    "LinePlant",
    "LinePlantMetaType0",
    "LineRate",
    "LineRun",
    "LineSupplier",
    "LineSupplierMetaType0",
    "Links",
    "ListJobsStateType0",
    "Liveness",
    "LocalDemand",
    "LocalDemandMetaType0",
    "LotCosts",
    "LotItem",
    "LotItemBom",
    "LotItemMetaType0",
    "LotOperation",
    "LotSizingDraft",
    "LotSizingEvaluation",
    "LotSizingEvaluationKpis",
    "LotSizingImport",
    "LotSizingPlan",
    "LotSizingPoint",
    "LotSizingPointKpis",
    "LotSizingProblem",
    "LotSizingProblemLimits",
    "LotSizingRequest",
    "LotSizingResult",
    "LotSizingResultKpis",
    "LotSizingResultStatus",
    "LotSizingResultStoppedByType0",
    "LotSizingTrial",
    "Machine",
    "MachineDowntime",
    "MachineDowntimeMetaType0",
    "MachineMetaType0",
    "MachineStage",
    "MachineStageMetaType0",
    "MasterScheduleDraft",
    "MasterScheduleEvaluation",
    "MasterScheduleEvaluationKpis",
    "MasterScheduleImport",
    "MasterSchedulePlan",
    "MasterSchedulePoint",
    "MasterSchedulePointKpis",
    "MasterScheduleProblem",
    "MasterScheduleProblemLimits",
    "MasterScheduleRequest",
    "MasterScheduleResult",
    "MasterScheduleResultKpis",
    "MasterScheduleResultStatus",
    "MasterScheduleResultStoppedByType0",
    "MasterScheduleTrial",
    "Material",
    "MaterialAccount",
    "MaterialDelivery",
    "MaterialInitialStockType1",
    "MaterialMetaType0",
    "MaterialSupplyDraft",
    "MaterialSupplyEvaluation",
    "MaterialSupplyEvaluationKpis",
    "MaterialSupplyImport",
    "MaterialSupplyPlan",
    "MaterialSupplyPoint",
    "MaterialSupplyPointKpis",
    "MaterialSupplyProblem",
    "MaterialSupplyProblemLimits",
    "MaterialSupplyProblemPolicy",
    "MaterialSupplyRequest",
    "MaterialSupplyResult",
    "MaterialSupplyResultKpis",
    "MaterialSupplyResultStatus",
    "MaterialSupplyResultStoppedByType0",
    "MaterialSupplyTrial",
    "MeasureInfo",
    "Move",
    "MoveCause",
    "MovedOperation",
    "MovedUnits",
    "Named",
    "NetworkCapacityDraft",
    "NetworkCapacityEvaluation",
    "NetworkCapacityEvaluationKpis",
    "NetworkCapacityImport",
    "NetworkCapacityPlan",
    "NetworkCapacityPoint",
    "NetworkCapacityPointKpis",
    "NetworkCapacityProblem",
    "NetworkCapacityProblemLimits",
    "NetworkCapacityProblemVariability",
    "NetworkCapacityRequest",
    "NetworkCapacityResult",
    "NetworkCapacityResultKpis",
    "NetworkCapacityResultStatus",
    "NetworkCapacityResultStoppedByType0",
    "NetworkCapacityTrial",
    "NetworkCenter",
    "NetworkCenterMetaType0",
    "NetworkOperation",
    "NetworkOperationMetaType0",
    "NetworkOperationTimes",
    "NetworkProduct",
    "NetworkProductBom",
    "NetworkProductMetaType0",
    "NetworkScenario",
    "NetworkScenarioDemand",
    "NetworkScenarioMetaType0",
    "NormalDemand",
    "Note",
    "Objective",
    "OperationAlternative",
    "OperationAlternativeCrewsType0",
    "OperationAlternativeMetaType0",
    "OperationAlternativeSetupCrewsType0",
    "OperationAlternativeToolsType0",
    "OperationPin",
    "OperationPinMetaType0",
    "OperationProgress",
    "OperationProgressMetaType0",
    "OperationShare",
    "Options",
    "OrderPart",
    "OrderPromisingDraft",
    "OrderPromisingEvaluation",
    "OrderPromisingEvaluationKpis",
    "OrderPromisingImport",
    "OrderPromisingPlan",
    "OrderPromisingPoint",
    "OrderPromisingPointKpis",
    "OrderPromisingProblem",
    "OrderPromisingProblemLimits",
    "OrderPromisingRequest",
    "OrderPromisingResult",
    "OrderPromisingResultKpis",
    "OrderPromisingResultStatus",
    "OrderPromisingResultStoppedByType0",
    "OrderPromisingTrial",
    "OrderSource",
    "Pareto",
    "Part",
    "PartMetaType0",
    "PartProduction",
    "PartShipment",
    "PartsSupplier",
    "PartsSupplierMetaType0",
    "PeriodSupplier",
    "PeriodSupplierMetaType0",
    "PeriodTotal",
    "Pin",
    "PinMetaType0",
    "PlannedWorkOrder",
    "PlannedWorkOrderMeta",
    "PlantClock",
    "PlantClockTimeUnit",
    "PlantProduct",
    "PlantProductMetaType0",
    "PlantProductTimes",
    "PlantStage",
    "PlantStageMetaType0",
    "PlantTool",
    "PlantToolMetaType0",
    "PortfolioDraft",
    "PortfolioPlan",
    "PricedOrder",
    "PricedOrderMetaType0",
    "ProblemDetails",
    "Product",
    "ProductMetaType0",
    "ProductSales",
    "ProductTimes",
    "ProductTimesAdditionalPropertyType1",
    "ProductVolume",
    "ProfitInterval",
    "Progress",
    "Promise",
    "PromiseDecision",
    "Purchase",
    "QuotedOrder",
    "QuotedOrderMetaType0",
    "QuotedParts",
    "QuotedPartsMetaType0",
    "QuotedPartsPrices",
    "RatedLine",
    "RatedLineMetaType0",
    "Readiness",
    "ReadinessBroker",
    "ReadinessDatabase",
    "Receipt",
    "ReceiptMetaType0",
    "ReschedulingDraft",
    "ReschedulingEvaluation",
    "ReschedulingEvaluationKpis",
    "ReschedulingImport",
    "ReschedulingPlan",
    "ReschedulingPoint",
    "ReschedulingPointKpis",
    "ReschedulingProblem",
    "ReschedulingProblemLimits",
    "ReschedulingProblemPolicy",
    "ReschedulingRequest",
    "ReschedulingResult",
    "ReschedulingResultKpis",
    "ReschedulingResultStatus",
    "ReschedulingResultStoppedByType0",
    "ReschedulingTrial",
    "Result",
    "ResultAnalysisType0",
    "ResultFrontType0Item",
    "ResultKpis",
    "ResultPlanType0",
    "ResultStatus",
    "ResultStoppedByType0",
    "RevisedOrder",
    "RevisedOrderMetaType0",
    "RoutedPart",
    "RoutedPartMetaType0",
    "RoutedProduct",
    "RoutedProductBom",
    "RoutedProductMetaType0",
    "RouteStep",
    "RouteStepMetaType0",
    "RoutingOperation",
    "RoutingOperationBom",
    "RoutingOperationByProducts",
    "RoutingOperationCrews",
    "RoutingOperationMetaType0",
    "RoutingOperationSetupCrews",
    "RoutingOperationTools",
    "Scoring",
    "ScoringMethod",
    "Setup",
    "SetupMetaType0",
    "SharedBuffer",
    "SharedBufferMetaType0",
    "SharedBufferSide",
    "Shift",
    "ShiftDaysItem",
    "ShiftMetaType0",
    "ShiftOrder",
    "ShiftOrderMetaType0",
    "ShiftScheduleDraft",
    "ShiftScheduleEvaluation",
    "ShiftScheduleEvaluationKpis",
    "ShiftScheduleImport",
    "ShiftSchedulePlan",
    "ShiftSchedulePoint",
    "ShiftSchedulePointKpis",
    "ShiftScheduleProblem",
    "ShiftScheduleProblemLimits",
    "ShiftScheduleRequest",
    "ShiftScheduleResult",
    "ShiftScheduleResultKpis",
    "ShiftScheduleResultStatus",
    "ShiftScheduleResultStoppedByType0",
    "ShiftScheduleTrial",
    "ShopOrder",
    "ShopOrderMetaType0",
    "Shortfall",
    "ShortfallPurchase",
    "SlotMachine",
    "SlotMachineMetaType0",
    "SoldProduct",
    "SoldProductMetaType0",
    "SourceUnits",
    "StaffedProduct",
    "StaffedProductMetaType0",
    "StaffedProductOperators",
    "StaffedProductOperatorsAdditionalPropertyType1",
    "StaffedProductTimes",
    "Stage",
    "StageLoad",
    "StageMetaType0",
    "StageType",
    "Station",
    "StationMetaType0",
    "Step",
    "StepMetaType0",
    "StepTimeType1",
    "StepUnits",
    "StockedMaterial",
    "StockedMaterialMetaType0",
    "StockReceipt",
    "StockReceiptMetaType0",
    "StorageUse",
    "SuppliedPart",
    "SuppliedPartMetaType0",
    "SupplyChainScheduleDraft",
    "SupplyChainScheduleEvaluation",
    "SupplyChainScheduleEvaluationKpis",
    "SupplyChainScheduleImport",
    "SupplyChainSchedulePlan",
    "SupplyChainSchedulePoint",
    "SupplyChainSchedulePointKpis",
    "SupplyChainScheduleProblem",
    "SupplyChainScheduleProblemLimits",
    "SupplyChainScheduleProblemSourcing",
    "SupplyChainScheduleRequest",
    "SupplyChainScheduleResult",
    "SupplyChainScheduleResultKpis",
    "SupplyChainScheduleResultStatus",
    "SupplyChainScheduleResultStoppedByType0",
    "SupplyChainScheduleTrial",
    "SupplyPortfolioEvaluation",
    "SupplyPortfolioEvaluationKpis",
    "SupplyPortfolioImport",
    "SupplyPortfolioPoint",
    "SupplyPortfolioPointKpis",
    "SupplyPortfolioProblem",
    "SupplyPortfolioProblemLimits",
    "SupplyPortfolioRequest",
    "SupplyPortfolioResult",
    "SupplyPortfolioResultKpis",
    "SupplyPortfolioResultStatus",
    "SupplyPortfolioResultStoppedByType0",
    "SupplyPortfolioTrial",
    "TailCase",
    "Task",
    "TaskMetaType0",
    "TaskSpaceType0",
    "Tier",
    "TierMetaType0",
    "TimedParts",
    "TimedPartsMetaType0",
    "TimedPartsPrices",
    "TimeWindow",
    "TimeWindowMetaType0",
    "Tool",
    "Transfer",
    "TransferMetaType0",
    "Transport",
    "TransportMetaType0",
    "Uncertainty",
    "UnscheduledWorkOrder",
    "Validation",
    "ValidationSizes",
    "Variant",
    "VariantBomType0",
    "VariantMetaType0",
    "WebhookSecret",
    "Weighted",
    "WorkCalendar",
    "WorkCalendarMetaType0",
    "WorkCenter",
    "WorkCenterMachine",
    "WorkCenterMachineMetaType0",
    "WorkCenterMetaType0",
    "WorkOperation",
    "WorkOrder",
    "WorkOrderBomType0",
    "WorkOrderMetaType0",
    "WorkOrdersDraft",
    "WorkOrdersEvaluation",
    "WorkOrdersEvaluationKpis",
    "WorkOrdersImport",
    "WorkOrdersPlan",
    "WorkOrdersPoint",
    "WorkOrdersPointKpis",
    "WorkOrdersProblem",
    "WorkOrdersProblemLimits",
    "WorkOrdersProblemTiming",
    "WorkOrdersRequest",
    "WorkOrdersResult",
    "WorkOrdersResultKpis",
    "WorkOrdersResultStatus",
    "WorkOrdersResultStoppedByType0",
    "WorkOrdersTrial",
    "WorkShare",
    "WorkshopDraft",
    "WorkshopPlan",
    "WorkshopPlanEvaluation",
    "WorkshopPlanEvaluationKpis",
    "WorkshopPlanImport",
    "WorkshopPlanPoint",
    "WorkshopPlanPointKpis",
    "WorkshopPlanProblem",
    "WorkshopPlanProblemLimits",
    "WorkshopPlanProblemSplit",
    "WorkshopPlanRequest",
    "WorkshopPlanResult",
    "WorkshopPlanResultKpis",
    "WorkshopPlanResultStatus",
    "WorkshopPlanResultStoppedByType0",
    "WorkshopPlanTrial",
)
