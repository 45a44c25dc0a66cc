// Installs the plugin's rules in the subtargets that its description covers, and warns about every other subtarget.
#ifndef LEGALGEN_LLVM_INSTALLER_H
#define LEGALGEN_LLVM_INSTALLER_H

#include "Rules.h"

#include "llvm/CodeGen/TargetSubtargetInfo.h"
#include "llvm/IR/Module.h"
#include "llvm/Target/TargetMachine.h"

/// The plugin's description. It is defined with the tables, so that the C++ is compiled once for all descriptions.
extern "C" const lg_llvm_target *const legalgen_plugin_target;

namespace legalgen {

/// Warns that LLVM keeps its own rules, once for each reason.
void warnOfNoEffect(const llvm::Twine &Reason);

/// Whether the description is of this machine's architecture. Warns if it is not.
bool describesMachine(const llvm::TargetMachine &Machine);

/// Returns whether the subtarget now has the description's rules, and warns if not. A repeated call is cheap.
bool installRules(const llvm::TargetMachine &Machine, const llvm::TargetSubtargetInfo &Subtarget);

/// Installs the rules in the subtarget of each function of the module.
void installRules(const llvm::TargetMachine &Machine, const llvm::Module &M);

/// Installs the rules in the subtarget that the command line selects, which a function without attributes gets.
void installDefaultRules(const llvm::TargetMachine &Machine, llvm::LLVMContext &Context);

} // namespace legalgen

#endif
