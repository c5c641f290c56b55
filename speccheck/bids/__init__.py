"""A requisition, bids and decisions to an evaluation."""
